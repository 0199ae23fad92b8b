package org.slabcheck.core.code.en;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DetailingRules;
import org.slabcheck.core.code.DurableCover;
import org.slabcheck.core.code.FireMember;
import org.slabcheck.core.code.FireTables;
import org.slabcheck.core.code.Parameters;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.input.Exposure;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.result.Step;

/** The rules of EN 1992-1-1 sections 4, 8 and 9 for slabs. */
record EnDetailing(Strengths strengths, Optional<Exposure> exposure, Parameters national) implements DetailingRules {
    /** (9.1N). A flange in tension counts, as the mean width of the uncracked tension zone. */
    @Override
    public Resistance leastArea(CrossSection section) {
        double h = section.heightMm();
        double axis = Transformed.uncracked(section, 0).axisMm();
        double width =
                section.tensionFlange().widthMm() > 0 ? section.areaBetween(axis, h) / (h - axis) : section.webMm();
        double area = Math.max(0.26 * strengths.fctm() / strengths.fyk(), 0.0013) * width * section.depthMm();
        return new Resistance(
                area,
                "EN 1992-1-1 9.2.1.1(1)",
                () -> List.of(Step.of(
                        "A_s,min",
                        area,
                        "mm2",
                        "max(0.26 f_ctm / f_yk, 0.0013) b_t d",
                        "max(0.26 × {} / {}, 0.0013) × {} × {}",
                        strengths.fctm(),
                        strengths.fyk(),
                        width,
                        section.depthMm())));
    }

    @Override
    public Optional<Resistance> secondaryArea(double mainAreaMm2) {
        return Optional.of(new Resistance(
                0.2 * mainAreaMm2,
                "EN 1992-1-1 9.3.1.1(2)",
                () -> List.of(Step.of("A_s,sec", 0.2 * mainAreaMm2, "mm2", "0.2 A_s", "0.2 × {}", mainAreaMm2))));
    }

    @Override
    public Resistance widestSpacing(double thicknessMm, boolean main) {
        double spacing = main ? Math.min(2 * thicknessMm, 250) : Math.min(3 * thicknessMm, 400);
        return new Resistance(
                spacing,
                "EN 1992-1-1 9.3.1.1(3)",
                () -> List.of(
                        main
                                ? Step.of("s_max", spacing, "mm", "min(2 h, 250)", "min(2 × {}, 250)", thicknessMm)
                                : Step.of("s_max", spacing, "mm", "min(3 h, 400)", "min(3 × {}, 400)", thicknessMm)));
    }

    /** For an aggregate of 20 mm. */
    @Override
    public Resistance clearGap(double diameterMm, boolean topFace) {
        double gap = Math.max(diameterMm, 25);
        return new Resistance(
                gap,
                "EN 1992-1-1 8.2(2)",
                () -> List.of(Step.of("s_min", gap, "mm", "max(φ, d_g + 5, 20)", "max({}, 20 + 5, 20)", diameterMm)));
    }

    /** With no exposure given, only a cover that no exposure would permit, or that is less than the bar, falls short. */
    @Override
    public Resistance cover(double diameterMm) {
        double deviation = national.get("coverDeviationMm");
        if (exposure.isEmpty()) {
            double least = Math.max(diameterMm, 10 + deviation);
            return new Resistance(
                    least,
                    "EN 1992-1-1 4.4.1.2",
                    () -> List.of(Step.of(
                            "c", least, "mm", "max(φ, 10 + Δc_dev)", "max({}, 10 + {})", diameterMm, deviation)));
        }
        double durable = DurableCover.leastMm(
                exposure.get(),
                (int) Math.ceil(national.get("structuralClass")),
                national.get("coverClassReduction") == 1,
                strengths.fck());
        double cover = Math.max(diameterMm, durable) + deviation;
        return new Resistance(
                cover,
                "EN 1992-1-1 4.4.1",
                () -> List.of(
                        Step.given("c_min,dur", durable, "mm").by("EN 1992-1-1 Table 4.4N"),
                        Step.of(
                                "c_nom",
                                cover,
                                "mm",
                                "max(φ, c_min,dur) + Δc_dev",
                                "max({}, {}) + {}",
                                diameterMm,
                                durable,
                                deviation)));
    }

    @Override
    public Resistance flangeWidth(double ribMm, double spacingMm, double flangeMm, double lengthMm) {
        double free = (spacingMm - ribMm) / 2;
        double width = ribMm + 2 * Math.min(free, Math.min(0.2 * free + 0.1 * lengthMm, 0.2 * lengthMm));
        return new Resistance(
                width,
                "EN 1992-1-1 5.3.2.1",
                () -> List.of(Step.of(
                        "b_eff",
                        width,
                        "mm",
                        "b_w + 2 min(b_i, 0.2 b_i + 0.1 l_0, 0.2 l_0)",
                        "{} + 2 × min({}, {}, {})",
                        ribMm,
                        free,
                        0.2 * free + 0.1 * lengthMm,
                        0.2 * lengthMm)));
    }

    @Override
    public List<Comparison> fire(FireRating rating, FireMember member) {
        return FireTables.check(rating, member, List.of());
    }
}
