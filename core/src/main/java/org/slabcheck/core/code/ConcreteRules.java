package org.slabcheck.core.code;

import java.util.Optional;
import org.slabcheck.core.input.ShearLinks;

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

    /** Vertical links, and the shear in kN/m that the slab resists with them. */
    record Links(double areaMm2PerM2, Resistance resistance) {}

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

    default Resistance bending(double depthMm, double areaMm2) {
        return bending(depthMm, areaMm2, 0, 0);
    }

    default Resistance bending(double depthMm, double areaMm2, double compressedDepthMm, double compressedAreaMm2) {
        return bending(strip(depthMm, areaMm2).withCompression(BarLayer.of(compressedAreaMm2, compressedDepthMm)));
    }

    default Resistance plainBending(double thicknessMm) {
        return plainBending(CrossSection.slab(thicknessMm));
    }

    default Resistance shear(double depthMm, double areaMm2) {
        return shear().resistance(strip(depthMm, areaMm2));
    }

    default Optional<Links> links(double thicknessMm, double depthMm, double shearKn) {
        CrossSection section = CrossSection.slab(thicknessMm).withTension(BarLayer.none(depthMm));
        if (!shear().mayHaveLinks(section)) {
            return Optional.empty();
        }
        double area = 50 * (Math.floor(1000 * shear().linksNeededMm2PerMm(section, shearKn) / 50) + 1);
        return Optional.of(new Links(area, shear().resistance(section, new ShearLinks.Smeared(area))));
    }

    default double leastAreaMm2(double depthMm) {
        return detailing().leastArea(strip(depthMm, 0)).value();
    }

    default double mostAreaMm2(double thicknessMm) {
        return detailing().mostArea(CrossSection.slab(thicknessMm)).value();
    }

    default double widestSpacingMm(double thicknessMm) {
        return detailing().widestSpacing(thicknessMm, true).value();
    }

    private static CrossSection strip(double depthMm, double areaMm2) {
        return CrossSection.slab(depthMm / 0.85).withTension(BarLayer.of(areaMm2, depthMm));
    }
}
