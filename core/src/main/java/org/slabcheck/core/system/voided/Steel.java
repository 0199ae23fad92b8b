package org.slabcheck.core.system.voided;

import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.RibBars;

/**
 * The bars of one layer.
 *
 * @param mesh spread over a flange; under open coffers, bars that were given per metre and lie in the ribs
 * @param rib in each rib
 */
record Steel(Bars mesh, RibBars rib) {
    static final Steel NONE = new Steel(Bars.NONE, RibBars.NONE);

    boolean isNone() {
        return mesh.isNone() && rib.isNone();
    }

    double areaMm2(double spacingMm) {
        return mesh.areaMm2PerM() * spacingMm / 1000 + rib.areaMm2();
    }

    double count(double spacingMm) {
        return rib.count() + (mesh.isNone() ? 0 : spacingMm / mesh.pitchMm());
    }

    double largestMm() {
        return Math.max(mesh.diameterMm(), rib.diameterMm());
    }

    /** Of equal bars with the same area and girth. */
    double equivalentDiameterMm(double spacingMm) {
        double girth = (mesh.isNone() ? 0 : mesh.areaMm2PerM() * spacingMm / 1000 / mesh.equivalentDiameterMm())
                + (rib.isNone() ? 0 : rib.areaMm2() / rib.equivalentDiameterMm());
        return isNone() ? 0 : areaMm2(spacingMm) / girth;
    }

    @Override
    public String toString() {
        if (mesh.isNone() || rib.isNone()) {
            return rib.isNone() ? mesh.toString() : rib.toString();
        }
        return mesh + " + " + rib;
    }
}
