package org.slabcheck.core.floor;

/** Geometry that the model shows of a slab beyond its zones, such as voids, ribs, a profile, rooms or bars. */
public interface Feature {}
