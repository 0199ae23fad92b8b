package org.slabcheck.core.system.strip;

import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Point3;

/**
 * A part of a one-way slab with one section.
 *
 * @param toppingM the solid concrete above the ribs, through which a concentrated load spreads
 * @param effectiveDepthM shear is checked this far from a support's face
 * @param stiffnessKnM2 EI of a metre's width
 */
public record Panel(ElementRef slab, Slab.Zone zone, double toppingM, double effectiveDepthM, double stiffnessKnM2) {
    /** A place for the checks that hold everywhere. */
    public Point3 middle() {
        Coordinate inside = zone.area().getInteriorPoint().getCoordinate();
        return new Point3(inside.x, inside.y, zone.topM());
    }

    /** bm of EN 1994-1-1 (9.1) for a load 50 mm wide, with no help from the finishes. */
    public double loadedWidthM() {
        return 0.05 + 2 * toppingM;
    }
}
