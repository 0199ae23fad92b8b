package org.slabcheck.core.floor;

import org.locationtech.jts.geom.Geometry;

/**
 * A characteristic downward load on an area (kN/m2), along a line (kN/m) or at a point (kN).
 *
 * @param category of an imposed load: a category of the design code or the name of a use; empty if it is not known
 */
public record Load(Geometry where, double intensity, Action action, String category) {
    public Load(Geometry where, double intensity, Action action) {
        this(where, intensity, action, "");
    }

    public double totalKn() {
        return intensity
                * switch (where.getDimension()) {
                    case 0 -> where.getNumPoints();
                    case 1 -> where.getLength();
                    default -> where.getArea();
                };
    }
}
