package org.slabcheck.core.analysis.plate;

import org.locationtech.jts.geom.Geometry;

/**
 * A downward load on an area (kN/m2), along a line (kN/m) or at points (kN each).
 */
public record PlateLoad(Geometry where, double intensity) {
    public double totalKn() {
        return intensity
                * switch (where.getDimension()) {
                    case 2 -> where.getArea();
                    case 1 -> where.getLength();
                    default -> where.getNumPoints();
                };
    }
}
