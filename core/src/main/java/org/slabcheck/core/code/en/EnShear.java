package org.slabcheck.core.code.en;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Parameters;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.ShearRules;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.input.ShearLinks;
import org.slabcheck.core.result.Step;

/** Shear by EN 1992-1-1 6.2, with no axial force, vertical links and z = 0.9 d. Stresses are in MPa. */
record EnShear(Concrete concrete, Strengths strengths, Parameters national) implements ShearRules {
    private static final String LINKED = "EN 1992-1-1 6.2.3";

    @Override
    public List<Double> controlDepths() {
        return List.of(1.0);
    }

    /** Loads near a support are not reduced, so the distance plays no part. */
    @Override
    public Resistance resistance(CrossSection section, ShearLinks links, double fromSupportMm) {
        Resistance alone = unlinked(section);
        double area = links.areaMm2PerMm(section.webMm());
        boolean farAcross = section.isSlab() && links.acrossMm(section.webMm()) > 1.5 * section.depthMm();
        if (area < leastLinks(section)
                || farAcross
                || !mayHaveLinks(section)
                || links.spacingMm() > widestLinkSpacing(section).value()) {
            return alone;
        }
        double pull = area * lever(section) * strengths.fywd() / 1000;
        // The angle at which links and strut give way together.
        double cot = Math.max(
                1, Math.min(national.get("cotTheta"), Math.sqrt(Math.max(0, 2 * strutKn(section, 1) / pull - 1))));
        double value = Math.min(pull * cot, strutKn(section, cot));
        return value <= alone.value()
                ? alone
                : new Resistance(
                        value,
                        LINKED,
                        () -> List.of(
                                Step.given("cot θ", cot, ""),
                                Step.of(
                                                "V_Rd,s",
                                                pull * cot,
                                                "kN",
                                                "A_sw/s z f_ywd cot θ",
                                                "{} × {} × {} × {} / 1000",
                                                area,
                                                lever(section),
                                                strengths.fywd(),
                                                cot)
                                        .by("EN 1992-1-1 (6.8)"),
                                strut(section, cot),
                                Step.of(
                                        "V_Rd",
                                        value,
                                        "kN",
                                        "min(V_Rd,s, V_Rd,max)",
                                        "min({}, {})",
                                        pull * cot,
                                        strutKn(section, cot))));
    }

    @Override
    public Resistance crushing(CrossSection section) {
        return Resistance.of(strut(section, 1), LINKED);
    }

    /** The code has no rule of its own; this is the resultant shear. */
    @Override
    public double combined(double utilisationX, double utilisationY) {
        return Math.hypot(utilisationX, utilisationY);
    }

    /** 9.3.2(1). */
    @Override
    public boolean mayHaveLinks(CrossSection section) {
        return !section.isSlab() || section.heightMm() > 199.5;
    }

    /** 6.2.1(4) frees solid, ribbed and hollow-core slabs from the least links. */
    @Override
    public boolean mustHaveLinks(CrossSection section) {
        return false;
    }

    @Override
    public double linksNeededMm2PerMm(CrossSection section, double shearKn) {
        double carried = Math.min(shearKn, strutKn(section, 1));
        return Math.max(leastLinks(section), linksFor(section, carried, flattestCot(section, carried)));
    }

    @Override
    public Resistance widestLinkSpacing(CrossSection section) {
        double d = section.depthMm();
        return new Resistance(
                0.75 * d,
                "EN 1992-1-1 9.2.2(6)",
                () -> List.of(Step.of("s_l,max", 0.75 * d, "mm", "0.75 d", "0.75 × {}", d)));
    }

    double flattestCot(CrossSection section, double shearKn) {
        return Math.min(
                national.get("cotTheta"), 1 / Math.tan(Math.asin(Math.min(1, shearKn / strutKn(section, 1))) / 2));
    }

    /** (6.8). */
    double linksFor(CrossSection section, double shearKn, double cot) {
        return 1000 * shearKn / (lever(section) * strengths.fywd() * cot);
    }

    /** (6.9). */
    double strutKn(CrossSection section, double cot) {
        return section.webMm() * lever(section) * strutMpa() / (cot + 1 / cot) / 1000;
    }

    /** nu fcd. */
    double strutMpa() {
        return concrete.nu() * national.get("alphaCcShear") * concrete.fck() / strengths.gammaC();
    }

    /** (9.5N). */
    double leastLinkRatio() {
        return 0.08 * Math.sqrt(concrete.fck()) / (strengths.fywd() * strengths.gammaS());
    }

    /** (6.2a), and not less than the vmin of (6.3N). It serves punching too, as (6.47). */
    double stressMpa(double d, double rho) {
        double k = sizeFactor(d);
        return Math.max(
                coefficient() * k * Math.cbrt(100 * Math.min(0.02, rho) * concrete.fck()),
                0.035 * k * Math.sqrt(k * concrete.fck()));
    }

    List<Step> stressWorking(double d, double rho) {
        double k = sizeFactor(d);
        double fck = concrete.fck();
        return List.of(
                Step.of("k", k, "", "min(1 + √(200/d), 2)", "min(1 + √(200/{}), 2)", d),
                Step.given("ρ_l", Math.min(0.02, rho), ""),
                Step.of(
                        "v_Rd,c",
                        stressMpa(d, rho),
                        "MPa",
                        "max(C_Rd,c k (100 ρ_l f_ck)^(1/3), 0.035 k^1.5 √f_ck)",
                        "max({} × {} × (100 × {} × {})^(1/3), 0.035 × {}^1.5 × √{})",
                        coefficient(),
                        k,
                        Math.min(0.02, rho),
                        fck,
                        k,
                        fck));
    }

    private Resistance unlinked(CrossSection section) {
        double d = section.depthMm();
        double rho = section.tension().areaMm2() / (section.webMm() * d);
        double stress = stressMpa(d, rho);
        double value = stress * section.webMm() * d / 1000;
        return new Resistance(value, "EN 1992-1-1 6.2.2", () -> {
            List<Step> steps = new ArrayList<>(stressWorking(d, rho));
            steps.add(
                    Step.of("V_Rd,c", value, "kN", "v_Rd,c b_w d", "{} × {} × {} / 1000", stress, section.webMm(), d));
            return steps;
        });
    }

    private Step strut(CrossSection section, double cot) {
        return Step.of(
                        "V_Rd,max",
                        strutKn(section, cot),
                        "kN",
                        "b_w z ν f_cd / (cot θ + tan θ)",
                        "{} × {} × {} / {} / 1000",
                        section.webMm(),
                        lever(section),
                        strutMpa(),
                        cot + 1 / cot)
                .by("EN 1992-1-1 (6.9)");
    }

    private double leastLinks(CrossSection section) {
        return leastLinkRatio() * section.webMm();
    }

    private double coefficient() {
        return national.get("shearCoefficient") / strengths.gammaC();
    }

    private static double sizeFactor(double d) {
        return Math.min(2, 1 + Math.sqrt(200 / d));
    }

    private static double lever(CrossSection section) {
        return 0.9 * section.depthMm();
    }
}
