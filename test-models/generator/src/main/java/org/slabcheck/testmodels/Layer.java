package org.slabcheck.testmodels;

/** One layer of a slab's build-up. */
public record Layer(String material, double thicknessM) {}
