package org.slabcheck.core.code.tcvn;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.ServiceRules;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.result.Step;

/** Curvature under the lasting load, TCVN 5574:2018 8.2.3.3. The standard adds none for shrinkage. */
final class TcvnCurvature implements ServiceRules.Curvature {
    private final CrossSection section;
    private final ConcreteClass concrete;
    private final double crackingKnm;
    private final double wholeKnM2;

    TcvnCurvature(CrossSection section, ConcreteClass concrete, double crackingKnm) {
        this.section = section;
        this.concrete = concrete;
        this.crackingKnm = crackingKnm;
        wholeKnM2 = wholeModulus()
                * Transformed.uncracked(section, Strengths.STEEL_MODULUS / wholeModulus())
                        .inertiaMm4()
                / 1e9;
    }

    @Override
    public double longTerm(double totalKnm, double lastingKnm) {
        return lastingKnm / stiffnessKnM2(totalKnm, lastingKnm);
    }

    @Override
    public double shrinkage(double totalKnm, double lastingKnm) {
        return 0;
    }

    @Override
    public double stiffnessKnM2(double totalKnm, double lastingKnm) {
        return totalKnm <= crackingKnm
                ? wholeKnM2
                : Math.min(wholeKnM2, crackedModulus() * crackedInertia(lastingKnm) / 1e9);
    }

    @Override
    public List<Step> working(double totalKnm, double lastingKnm) {
        double stiffness = stiffnessKnM2(totalKnm, lastingKnm);
        List<Step> steps = new ArrayList<>(List.of(
                Step.given("M", totalKnm, "kNm"),
                Step.given("M_l", lastingKnm, "kNm"),
                Step.given("M_crc", crackingKnm, "kNm")));
        if (stiffness < wholeKnM2) {
            steps.add(Step.of(
                    "E_b,red",
                    crackedModulus(),
                    "MPa",
                    "R_b,ser / ε_b1,red",
                    "{} / {}",
                    concrete.rbSer(),
                    concrete.lastingStrain()));
            steps.add(Step.given("ψ_s", Cracks.psi(crackingKnm, lastingKnm), "").by("TCVN 5574:2018 (176)"));
            steps.add(Step.of(
                    "D",
                    stiffness,
                    "kNm2",
                    "E_b,red I_red",
                    "{} × {} / 10^9",
                    crackedModulus(),
                    crackedInertia(lastingKnm)));
        } else {
            steps.add(Step.of(
                            "E_b1",
                            wholeModulus(),
                            "MPa",
                            "E_b / (1 + φ_b,cr)",
                            "{} / (1 + {})",
                            concrete.eb(),
                            concrete.creep())
                    .by("TCVN 5574:2018 (192)"));
            steps.add(Step.of(
                    "D",
                    stiffness,
                    "kNm2",
                    "E_b1 I_red",
                    "{} × {} / 10^9",
                    wholeModulus(),
                    1e9 * stiffness / wholeModulus()));
        }
        steps.add(Step.of("1/r", lastingKnm / stiffness, "1/m", "M_l / D", "{} / {}", lastingKnm, stiffness));
        return steps;
    }

    private double crackedInertia(double lastingKnm) {
        double ratio = Strengths.STEEL_MODULUS / crackedModulus();
        return Transformed.cracked(section, ratio / Cracks.psi(crackingKnm, lastingKnm), ratio)
                .inertiaMm4();
    }

    private double wholeModulus() {
        return concrete.eb() / (1 + concrete.creep());
    }

    private double crackedModulus() {
        return concrete.rbSer() / concrete.lastingStrain();
    }
}
