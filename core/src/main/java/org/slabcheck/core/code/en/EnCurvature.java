package org.slabcheck.core.code.en;

import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.ServiceRules;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.result.Step;

/** Curvature between the uncracked and the cracked state, EN 1992-1-1 7.4.3, with the effective modulus of (7.20). */
final class EnCurvature implements ServiceRules.Curvature {
    private final double creep;
    private final double strain;
    private final double ecm;
    private final double crackingKnm;
    private final State whole;
    private final State cracked;

    /** The stiffness in kNm2 and the curvature from shrinkage, (7.21), in 1/m. */
    private record State(double stiffness, double shrinkage) {}

    EnCurvature(CrossSection section, Strengths strengths, double creep, double strain) {
        this.creep = creep;
        this.strain = strain;
        ecm = strengths.ecm();
        double ratio = Strengths.STEEL_MODULUS / modulus();
        Transformed uncracked = Transformed.uncracked(section, ratio - 1);
        crackingKnm = strengths.fctm() * uncracked.modulusMm3(section) / 1e6;
        whole = state(section, uncracked, ratio);
        cracked = state(section, Transformed.cracked(section, ratio, ratio - 1), ratio);
    }

    @Override
    public double longTerm(double totalKnm, double lastingKnm) {
        return lastingKnm / stiffnessKnM2(totalKnm, lastingKnm);
    }

    @Override
    public double shrinkage(double totalKnm, double lastingKnm) {
        double zeta = zeta(totalKnm, lastingKnm);
        return zeta * cracked.shrinkage + (1 - zeta) * whole.shrinkage;
    }

    @Override
    public double stiffnessKnM2(double totalKnm, double lastingKnm) {
        double zeta = zeta(totalKnm, lastingKnm);
        return 1 / (zeta / cracked.stiffness + (1 - zeta) / whole.stiffness);
    }

    @Override
    public List<Step> working(double totalKnm, double lastingKnm) {
        double zeta = zeta(totalKnm, lastingKnm);
        return List.of(
                Step.given("M_k", totalKnm, "kNm"),
                Step.given("M_qp", lastingKnm, "kNm"),
                Step.given("M_cr", crackingKnm, "kNm"),
                Step.of("E_c,eff", modulus(), "MPa", "E_cm / (1 + φ)", "{} / (1 + {})", ecm, creep)
                        .by("EN 1992-1-1 (7.20)"),
                (zeta > 0
                                ? Step.of(
                                        "ζ",
                                        zeta,
                                        "",
                                        "max(1 - 0.5 (M_cr/M_qp)², 1 - (M_cr/M_k)²)",
                                        "max(1 - 0.5 × ({}/{})², 1 - ({}/{})²)",
                                        crackingKnm,
                                        lastingKnm,
                                        crackingKnm,
                                        totalKnm)
                                : Step.given("ζ", 0, ""))
                        .by("EN 1992-1-1 (7.19)"),
                Step.of(
                                "1/r",
                                longTerm(totalKnm, lastingKnm),
                                "1/m",
                                "M_qp (ζ / EI_II + (1 - ζ) / EI_I)",
                                "{} × ({} / {} + {} / {})",
                                lastingKnm,
                                zeta,
                                cracked.stiffness,
                                1 - zeta,
                                whole.stiffness)
                        .by("EN 1992-1-1 (7.18)"),
                Step.given("ε_cs", strain, ""),
                Step.of(
                                "1/r_cs",
                                shrinkage(totalKnm, lastingKnm),
                                "1/m",
                                "ζ ε_cs α_e S_II / I_II + (1 - ζ) ε_cs α_e S_I / I_I",
                                "{} × {} + {} × {}",
                                zeta,
                                cracked.shrinkage,
                                1 - zeta,
                                whole.shrinkage)
                        .by("EN 1992-1-1 (7.21)"));
    }

    /** (7.19) for the lasting load, and no less than the total load has left behind. */
    private double zeta(double totalKnm, double lastingKnm) {
        if (totalKnm <= crackingKnm) {
            return 0;
        }
        double lasting = crackingKnm / lastingKnm;
        double total = crackingKnm / totalKnm;
        return Math.max(1 - 0.5 * lasting * lasting, 1 - total * total);
    }

    private double modulus() {
        return ecm / (1 + creep);
    }

    private State state(CrossSection section, Transformed transformed, double ratio) {
        double moment = Stream.of(section.tension(), section.compression())
                .mapToDouble(bars -> bars.areaMm2() * (bars.depthMm() - transformed.axisMm()))
                .sum();
        return new State(
                modulus() * transformed.inertiaMm4() / 1e9, 1000 * strain * ratio * moment / transformed.inertiaMm4());
    }
}
