package org.slabcheck.core.system.solid;

import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Bars;

/** The two crossing layers of bars at one face of a slab. */
record Mat(Bars x, Bars y, Axis outer, double coverMm) {
    Bars along(Axis axis) {
        return axis == Axis.X ? x : y;
    }

    Mat with(Axis axis, Bars bars) {
        return new Mat(axis == Axis.X ? bars : x, axis == Axis.Y ? bars : y, outer, coverMm);
    }

    double depthMm(Axis axis, double thicknessMm) {
        double beneath = axis == outer ? 0 : along(outer).diameterMm();
        return thicknessMm - coverMm - beneath - along(axis).diameterMm() / 2;
    }

    /** For a section with the given unit normal. */
    double depthMm(Vector2D normal, double thicknessMm) {
        double share = normal.getX() * normal.getX();
        return share * depthMm(Axis.X, thicknessMm) + (1 - share) * depthMm(Axis.Y, thicknessMm);
    }

    /** Skew bars restrain a crack by the fourth power of the cosine. */
    double areaMm2(Vector2D normal) {
        return x.areaMm2PerM() * Math.pow(normal.getX(), 4) + y.areaMm2PerM() * Math.pow(normal.getY(), 4);
    }

    /** Whether both layers lie in their own half of the slab, give or take a bar. */
    boolean fits(double thicknessMm) {
        return depthMm(outer.other(), thicknessMm) >= 0.3 * thicknessMm;
    }

    double totalAreaMm2() {
        return x.areaMm2PerM() + y.areaMm2PerM();
    }
}
