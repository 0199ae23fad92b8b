package org.slabcheck.core.result;

import org.locationtech.jts.geom.Geometry;

/**
 * A slab's whole body less its openings, in the model's world axes.
 *
 * @param plan what is seen from above, in metres
 * @param thicknessMm of the greater part of the body, normal to its face
 */
public record SlabGeometry(Geometry plan, double volumeM3, double bottomM, double topM, double thicknessMm) {
    public double planAreaM2() {
        return plan.getArea();
    }
}
