package org.slabcheck.core.code.tcvn;

import java.util.List;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.result.Step;

/**
 * The width of cracks in bending, TCVN 5574:2018 (166) to (176).
 *
 * @param ratio αs1
 * @param tensionMm2 Abt
 * @param bond φ2
 */
record Cracks(
        CrossSection section, double ratio, Transformed cracked, double tensionMm2, double crackingKnm, double bond) {
    /** ψs of (176). It is held at its value at cracking for a smaller moment, since the crack is already there. */
    static double psi(double crackingKnm, double momentKnm) {
        return momentKnm > crackingKnm ? 1 - 0.8 * crackingKnm / momentKnm : 0.2;
    }

    double stressMpa(double momentKnm) {
        return 1e6 * momentKnm * (section.depthMm() - cracked.axisMm()) * ratio / cracked.inertiaMm4();
    }

    /** Bars of no known diameter get the longest spacing. */
    double spacingMm() {
        double ds = section.tension().diameterMm();
        return ds == 0
                ? 400
                : Math.min(
                        Math.min(40 * ds, 400),
                        Math.max(
                                Math.max(10 * ds, 100),
                                0.5 * tensionMm2 / section.tension().areaMm2() * ds));
    }

    double widthMm(double momentKnm, double duration) {
        return duration
                * bond
                * psi(crackingKnm, momentKnm)
                * stressMpa(momentKnm)
                / Strengths.STEEL_MODULUS
                * spacingMm();
    }

    List<Step> working(String symbol, double momentKnm, double duration) {
        double psi = psi(crackingKnm, momentKnm);
        double stress = stressMpa(momentKnm);
        return List.of(
                Step.given("M", momentKnm, "kNm"),
                Step.of(
                                "σ_s",
                                stress,
                                "MPa",
                                "M (h_0 - y_c) α_s1 / I_red",
                                "{} × 10^6 × ({} - {}) × {} / {}",
                                momentKnm,
                                section.depthMm(),
                                cracked.axisMm(),
                                ratio,
                                cracked.inertiaMm4())
                        .by("TCVN 5574:2018 (167)"),
                Step.of(
                                "ψ_s",
                                psi,
                                "",
                                "max(1 - 0.8 M_crc / M, 0.2)",
                                "max(1 - 0.8 × {} / {}, 0.2)",
                                crackingKnm,
                                momentKnm)
                        .by("TCVN 5574:2018 (176)"),
                Step.of(
                                "L_s",
                                spacingMm(),
                                "mm",
                                "min(max(0.5 d_s A_bt / A_s, 10 d_s, 100), 40 d_s, 400)",
                                "min(max(0.5 × {} × {} / {}, {}, 100), {}, 400)",
                                section.tension().diameterMm(),
                                tensionMm2,
                                section.tension().areaMm2(),
                                10 * section.tension().diameterMm(),
                                40 * section.tension().diameterMm())
                        .by("TCVN 5574:2018 (174)"),
                Step.of(
                                symbol,
                                widthMm(momentKnm, duration),
                                "mm",
                                "φ_1 φ_2 ψ_s (σ_s / E_s) L_s",
                                "{} × {} × {} × ({} / 200000) × {}",
                                duration,
                                bond,
                                psi,
                                stress,
                                spacingMm())
                        .by("TCVN 5574:2018 (166)"));
    }
}
