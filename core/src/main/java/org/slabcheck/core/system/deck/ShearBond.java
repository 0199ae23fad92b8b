package org.slabcheck.core.system.deck;

/** Longitudinal shear between sheet and concrete, by EN 1994-1-1 9.7.3 and 9.7.4, in N and mm. */
public final class ShearBond {
    /** The recommended partial factor for longitudinal shear. */
    public static final double GAMMA_VS = 1.25;

    private ShearBond() {}

    /** Vl,Rd by (9.7). Both m and k are in MPa, and come from tests on the very sheet. */
    public static double mkResistanceN(
            double widthMm, double dpMm, double areaMm2, double shearSpanMm, double m, double k, double gamma) {
        return widthMm * dpMm / gamma * (m * areaMm2 / (widthMm * shearSpanMm) + k);
    }

    /** k_phi by (9.11), for a stud whose centre is {@code edgeMm} from the sheet's end. */
    public static double bearingFactor(double studMm, double edgeMm) {
        return Math.min(6, 1 + edgeMm / collarMm(studMm));
    }

    /** Ppb,Rd by (9.10), of one stud welded through the sheet. */
    public static double anchorageN(double studMm, double edgeMm, double thicknessMm, double yieldMpa) {
        return bearingFactor(studMm, edgeMm) * collarMm(studMm) * thicknessMm * yieldMpa;
    }

    static double collarMm(double studMm) {
        return 1.1 * studMm;
    }
}
