package org.slabcheck.core.code.tcvn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.Parameters;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.code.ServiceRules;
import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.code.Transformed;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Catalog;

/** Cracking and deflection by TCVN 5574:2018 8.2. */
record TcvnService(ConcreteClass concrete, SteelClass steel, Parameters values) implements ServiceRules {
    private static final Catalog TEXT = Catalog.of(TcvnService.class);
    private static final String WIDTH = "TCVN 5574:2018 8.2.2.3";
    /** Table M.1 item 2a, for rooms up to 6 m high: spans and their limits in mm. */
    private static final double[][] LIMITS = {
        {0, 0}, {1000, 1000 / 120.0}, {3000, 20}, {6000, 30}, {12_000, 48}, {24_000, 80}
    };

    @Override
    public Resistance crackingMoment(CrossSection section) {
        double modulus = uncracked(section).modulusMm3(section);
        double gamma = plasticFactor(section);
        double moment = concrete.rbtSer() * gamma * modulus / 1e6;
        return new Resistance(
                moment,
                "TCVN 5574:2018 8.2.2.2",
                () -> List.of(Step.of(
                                "M_crc",
                                moment,
                                "kNm",
                                "R_bt,ser γ W_red",
                                "{} × {} × {} / 10^6",
                                concrete.rbtSer(),
                                gamma,
                                modulus)
                        .by("TCVN 5574:2018 (158)")));
    }

    @Override
    public List<Comparison> cracking(CrossSection section, double totalKnm, double lastingKnm) {
        if (section.tension().areaMm2() == 0) {
            return List.of(uncracked(section, totalKnm));
        }
        Resistance moment = crackingMoment(section);
        if (totalKnm <= moment.value()) {
            Supplier<List<Step>> working =
                    () -> Stream.concat(Stream.of(Step.given("M", totalKnm, "kNm")), moment.working().stream())
                            .toList();
            return widths(0, working, 0, working);
        }
        Cracks cracks = cracks(section);
        double lasting = cracks.widthMm(lastingKnm, 1.4);
        double all = cracks.widthMm(totalKnm, 1);
        double again = cracks.widthMm(lastingKnm, 1);
        return widths(lasting, () -> cracks.working("a_crc,1", lastingKnm, 1.4), lasting + all - again, () -> {
            List<Step> steps = new ArrayList<>(cracks.working("a_crc,2", totalKnm, 1));
            steps.add(Step.of(
                            "a_crc",
                            lasting + all - again,
                            "mm",
                            "a_crc,1 + a_crc,2 - a_crc,3",
                            "{} + {} - {}",
                            lasting,
                            all,
                            again)
                    .by("TCVN 5574:2018 (157)"));
            return steps;
        });
    }

    @Override
    public Curvature curvature(CrossSection section) {
        return new TcvnCurvature(section, concrete, crackingMoment(section).value());
    }

    /** A cantilever counts with twice its reach. */
    @Override
    public Resistance deflectionLimit(double spanMm, boolean cantilever) {
        double span = cantilever ? 2 * spanMm : spanMm;
        OptionalDouble ratio = values.find("deflectionRatio");
        double limit = ratio.isPresent() ? span / ratio.getAsDouble() : tabulatedLimit(span);
        return new Resistance(
                limit,
                "TCVN 5574:2018 Table M.1",
                () -> List.of(Step.of("f_u", limit, "mm", "L / n", "{} / {}", span, span / limit)));
    }

    @Override
    public Optional<Resistance> spanDepthLimit(
            CrossSection section, ConcreteRules.RequiredSteel required, SpanKind kind, double spanMm) {
        return Optional.empty();
    }

    @Override
    public double creep(double notionalSizeMm) {
        return concrete.creep();
    }

    @Override
    public double shrinkageStrain(double notionalSizeMm) {
        return 0;
    }

    Transformed uncracked(CrossSection section) {
        return Transformed.uncracked(section, Strengths.STEEL_MODULUS / concrete.eb());
    }

    Cracks cracks(CrossSection section) {
        double ratio = Strengths.STEEL_MODULUS * ConcreteClass.SHORT_STRAIN / concrete.rbSer();
        double h = section.heightMm();
        double tensionDepth = Math.min(
                0.5 * h,
                Math.max(2 * (h - section.depthMm()), h - uncracked(section).axisMm()));
        return new Cracks(
                section,
                ratio,
                Transformed.cracked(section, ratio, ratio),
                section.areaBetween(h - tensionDepth, h),
                crackingMoment(section).value(),
                steel.ribbed() ? 0.5 : 0.8);
    }

    private List<Comparison> widths(
            double lasting, Supplier<List<Step>> lastingSteps, double all, Supplier<List<Step>> allSteps) {
        return List.of(
                new Comparison(
                        "cracking.width",
                        TEXT.text("longCracks"),
                        WIDTH,
                        lasting,
                        values.get("crackWidthMm"),
                        "mm",
                        Comparison.NO_NOTE,
                        lastingSteps),
                new Comparison(
                        "cracking.shortTerm",
                        TEXT.text("shortCracks"),
                        WIDTH,
                        all,
                        values.get("shortTermCrackWidthMm"),
                        "mm",
                        Comparison.NO_NOTE,
                        allSteps));
    }

    private static double tabulatedLimit(double span) {
        for (int i = 1; i < LIMITS.length; i++) {
            if (span <= LIMITS[i][0]) {
                double share = (span - LIMITS[i - 1][0]) / (LIMITS[i][0] - LIMITS[i - 1][0]);
                return LIMITS[i - 1][1] + share * (LIMITS[i][1] - LIMITS[i - 1][1]);
            }
        }
        return span / 300;
    }

    /** Annex L. */
    private static double plasticFactor(CrossSection section) {
        double width = section.tensionFlange().widthMm() / section.webMm();
        boolean thin = section.tensionFlange().thicknessMm() < 0.2 * section.heightMm();
        if (width == 0) {
            return 1.3;
        }
        if (section.compressedFlange().widthMm() == 0) {
            return width > 2 && thin ? 1.2 : 1.25;
        }
        return width <= 2 ? 1.3 : width <= 6 || !thin ? 1.25 : width <= 15 ? 1.2 : 1.15;
    }
}
