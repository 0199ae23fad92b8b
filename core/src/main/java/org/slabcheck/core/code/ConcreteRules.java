package org.slabcheck.core.code;

/**
 * A code's rules for one concrete and one steel. Lengths are in mm. Moments (kNm) and forces (kN) are positive and act on
 * the whole {@link CrossSection}.
 */
public interface ConcreteRules {
    /**
     * The steel that a moment needs.
     *
     * @param compressionMm2 zero within the ductility limit; infinite if bars at their depth cannot help
     */
    record RequiredSteel(double tensionMm2, double compressionMm2) {}

    Strengths strengths();

    /**
     * The rules where this share (0 to 1) of the load is quasi-permanent. TCVN weakens concrete under lasting load, so
     * strength checks should go through this.
     */
    ConcreteRules underLasting(double share);

    /** For a section that has tension bars. Compression bars help only beyond the ductility limit. */
    Resistance bending(CrossSection section);

    /** Of a face that has no bars. */
    Resistance plainBending(CrossSection section);

    /** The code's x/d if all the tension steel yields, to be compared with {@link #axisLimit()}. */
    double axisRatio(CrossSection section);

    Resistance axisLimit();

    /** At the depths of the section's two layers, whatever their areas. The least steel is not included. */
    RequiredSteel required(CrossSection section, double momentKnm);

    ShearRules shear();

    ServiceRules service();

    DetailingRules detailing();

    PunchingRules punching();

    default double modulusKnM2() {
        return 1000 * strengths().ecm();
    }

    default double poisson() {
        return Strengths.POISSON;
    }
}
