package org.slabcheck.ifc.shape;

/** Unbroken material between two planes. */
public record Span(Plane bottom, Plane top) {}
