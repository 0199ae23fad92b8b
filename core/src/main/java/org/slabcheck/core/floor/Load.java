package org.slabcheck.core.floor;

import org.locationtech.jts.geom.Geometry;

/** A characteristic downward load on an area (kN/m2), along a line (kN/m) or at a point (kN). */
public record Load(Geometry where, double intensity, Action action) {}
