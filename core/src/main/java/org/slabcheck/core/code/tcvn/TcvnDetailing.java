package org.slabcheck.core.code.tcvn;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.Comparison;
import org.slabcheck.core.code.CrossSection;
import org.slabcheck.core.code.DetailingRules;
import org.slabcheck.core.code.DurableCover;
import org.slabcheck.core.code.FireMember;
import org.slabcheck.core.code.FireTables;
import org.slabcheck.core.code.Resistance;
import org.slabcheck.core.input.Exposure;
import org.slabcheck.core.input.FireRating;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Catalog;

/** The rules of TCVN 5574:2018 10.3 for slabs. What it lacks is borrowed from the Eurocode, under that clause. */
record TcvnDetailing(Optional<Exposure> exposure) implements DetailingRules {
    private static final Catalog TEXT = Catalog.of(TcvnDetailing.class);

    @Override
    public Resistance leastArea(CrossSection section) {
        double area = 0.001 * section.webMm() * section.depthMm();
        return new Resistance(
                area,
                "TCVN 5574:2018 10.3.3.1",
                () -> List.of(Step.of(
                        "A_s,min", area, "mm2", "0.001 b h_0", "0.001 × {} × {}", section.webMm(), section.depthMm())));
    }

    @Override
    public Optional<Resistance> secondaryArea(double mainAreaMm2) {
        return Optional.empty();
    }

    /** The standard limits only the bars that work, so those across them get its upper bound. */
    @Override
    public Resistance widestSpacing(double thicknessMm, boolean main) {
        String clause = "TCVN 5574:2018 10.3.3.3";
        if (!main || thicknessMm < 150.5) {
            return Resistance.given("s_max", main ? 200 : 400, "mm", clause);
        }
        double spacing = Math.min(1.5 * thicknessMm, 400);
        return new Resistance(
                spacing,
                clause,
                () -> List.of(Step.of("s_max", spacing, "mm", "min(1.5 h, 400)", "min(1.5 × {}, 400)", thicknessMm)));
    }

    @Override
    public Resistance clearGap(double diameterMm, boolean topFace) {
        return Resistance.given("s_min", Math.max(diameterMm, topFace ? 30 : 25), "mm", "TCVN 5574:2018 10.3.2");
    }

    /** Table 19. With no exposure given it asks for 15 mm, the least that the table and its reductions leave. */
    @Override
    public Resistance cover(double diameterMm) {
        double tabulated = exposure.stream()
                .flatMap(given -> given.classes().stream())
                .mapToDouble(name -> switch (name) {
                    case "X0", "XC1" -> 20;
                    case "XC3" -> 25;
                    case "XC2", "XA1", "XA2", "XA3" -> 40;
                    default -> 30;
                })
                .max()
                .orElse(15);
        double chlorides = exposure.filter(given -> given.classes().stream().anyMatch(name -> name.matches("X[DS].")))
                .map(given -> DurableCover.leastMm(given, 4, false, 0) + 10)
                .orElse(0.0);
        double least = Math.max(tabulated, chlorides);
        double cover = Math.max(diameterMm, least);
        return new Resistance(
                cover,
                chlorides > tabulated ? "EN 1992-1-1 Table 4.4N" : "TCVN 5574:2018 10.3.1",
                () -> List.of(Step.of("c", cover, "mm", "max(d_s, c_min)", "max({}, {})", diameterMm, least)));
    }

    /** The depth of the rib is not known here, so the bound of 6 hf for thin flanges is always applied. */
    @Override
    public Resistance flangeWidth(double ribMm, double spacingMm, double flangeMm, double lengthMm) {
        double free = (spacingMm - ribMm) / 2;
        double width = ribMm + 2 * Math.min(free, Math.min(lengthMm / 6, 6 * flangeMm));
        return new Resistance(
                width,
                "TCVN 5574:2018 8.1.2.3.4",
                () -> List.of(Step.of(
                        "b_f",
                        width,
                        "mm",
                        "b + 2 min(s/2, L/6, 6 h_f)",
                        "{} + 2 × min({}, {}, {})",
                        ribMm,
                        free,
                        lengthMm / 6,
                        6 * flangeMm)));
    }

    @Override
    public List<Comparison> fire(FireRating rating, FireMember member) {
        return FireTables.check(rating, member, List.of(TEXT.text("fireBorrowed")));
    }
}
