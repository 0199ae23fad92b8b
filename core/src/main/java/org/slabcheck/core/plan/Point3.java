package org.slabcheck.core.plan;

/** A point in the model's world axes, in metres, with z up. */
public record Point3(double x, double y, double z) {}
