package org.slabcheck.testmodels;

/** A point in the building's axes, in metres. */
public record Xyz(double x, double y, double z) {}
