package org.slabcheck.core.analysis.cut;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * The greatest one-way shear across a control section, under any combination and pattern.
 *
 * @param normal the unit vector across the section
 * @param sidewaysKnPerM the shear that runs along the section at the same time, anticlockwise from the normal
 * @param hogging whether the top face is the one in tension there
 * @param fromSupportM from the face of the support that it belongs to; infinite if it belongs to none
 */
public record ShearCut(
        Coordinate at, Vector2D normal, double knPerM, double sidewaysKnPerM, boolean hogging, double fromSupportM) {
    /** The shear as a vector, in the axes of the normal. */
    public Vector2D force() {
        return normal.multiply(knPerM).add(normal.rotateByQuarterCircle(1).multiply(sidewaysKnPerM));
    }
}
