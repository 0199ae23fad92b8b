package org.slabcheck.core.analysis.cut;

import org.locationtech.jts.geom.Coordinate;

/** The greatest design moment of its kind, as a positive number, and its place. */
public record Peak(double knmPerM, Coordinate at) {}
