package org.slabcheck.core.result;

/** A value that the design code sets. It is listed, and does not keep a slab from PASS. */
public record Parameter(String name, double value, String clause) {}
