package org.slabcheck.core.code;

import java.util.Optional;

/** A code's rules for one metre of slab in one concrete and one steel. Lengths are in mm and bar areas in mm2/m. */
public interface ConcreteRules {
    /** A design resistance and the clause that gives it. */
    record Resistance(double value, String clause) {}

    /** Vertical links, and the shear in kN/m that the slab resists with them. */
    record Links(double areaMm2PerM2, Resistance resistance) {}

    double modulusKnM2();

    double poisson();

    /** In kNm/m, with bars on the tension side only. */
    Resistance bending(double depthMm, double areaMm2);

    /** The same, with bars at the given depth in the compression zone, which help once the concrete is at its limit. */
    Resistance bending(double depthMm, double areaMm2, double compressedDepthMm, double compressedAreaMm2);

    /** In kNm/m, of a face that has no bars. */
    Resistance plainBending(double thicknessMm);

    /** In kN/m, with no links. */
    Resistance shear(double depthMm, double areaMm2);

    /** The least links for a shear in kN/m, or the strongest if none will do. Empty if the slab may have no links. */
    Optional<Links> links(double thicknessMm, double depthMm, double shearKn);

    double leastAreaMm2(double depthMm);

    double mostAreaMm2(double thicknessMm);

    double widestSpacingMm(double thicknessMm);
}
