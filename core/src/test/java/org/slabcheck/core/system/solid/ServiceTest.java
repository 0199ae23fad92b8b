package org.slabcheck.core.system.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.slabcheck.core.system.solid.TestFloor.check;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.code.CodeOptions;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.en.Eurocode;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Figure;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.Parameter;
import org.slabcheck.core.text.Text;

/** Deflection, punching forces and remedies, against calculations by hand. */
class ServiceTest {
    /** C30/37, with creep 2 and a shrinkage of 0.4 per mille. */
    private static final DesignCode CODE = Eurocode.of(new CodeOptions(
            CodeOptions.Annex.RECOMMENDED,
            false,
            2,
            List.of(new Parameter("creep", 2, ""), new Parameter("shrinkagePerMille", 0.4, ""))));

    /** EN 1992-1-1 7.4.3 for a 200 mm strip with bars at one face, in 1/m, under moments in kNm/m. */
    private static double curvature(double area, double d, double total, double lasting) {
        double e = 32_837 / 3.0;
        double n = 200_000 / e;
        double whole = (1000 * 200 * 100 + (n - 1) * area * d) / (1000 * 200 + (n - 1) * area);
        double i1 = 1000 * Math.pow(200, 3) / 12
                + 1000 * 200 * Math.pow(whole - 100, 2)
                + (n - 1) * area * Math.pow(d - whole, 2);
        double x = n * area / 1000 * (Math.sqrt(1 + 2000 * d / (n * area)) - 1);
        double i2 = 1000 * Math.pow(x, 3) / 3 + n * area * Math.pow(d - x, 2);
        double cracking = 2.896 * i1 / (200 - whole) / 1e6;
        double zeta = total < cracking
                ? 0
                : Math.max(1 - 0.5 * Math.pow(cracking / lasting, 2), 1 - Math.pow(cracking / total, 2));
        double strain = 0.0004 * n * area;
        return 1000
                * (zeta * (1e6 * lasting / e + strain * (d - x)) / i2
                        + (1 - zeta) * (1e6 * lasting / e + strain * (d - whole)) / i1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 6, 7})
    void aSimpleSpanSagsByTheIntegralOfItsCurvature(double span) {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(0, 0, span, 1.5), 0.2, "bottomX=d12@100", "bottomY=d10@200", "top=none")
                .wall(0, 0, 0, 1.5)
                .wall(span, 0, span, 1.5)
                .code(CODE)
                .findings();

        double expected = 0;
        for (double x = span / 400; x < span / 2; x += span / 200) {
            double unit = x * (span - x) / 2;
            expected += 1000 * x * curvature(1131, 169, 8 * unit, 6.6 * unit) * span / 200;
        }
        Check sag = check(found, "deflection.longTerm");
        assertThat(sag.demand()).isCloseTo(expected, withinPercentage(5));
        assertThat(sag.resistance()).isCloseTo(1000 * span / 250, withinPercentage(1));
    }

    @Test
    void aFixedCantileverDropsByTheIntegralOfItsCurvature() {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(0, 0, 3, 1.5), 0.2, "topX=d12@100", "topY=d10@200", "bottom=none", "fixedEdges=*")
                .wall(0, 0, 0, 1.5)
                .code(CODE)
                .findings();

        double expected = 0;
        for (double x = 0.005; x < 3; x += 0.01) {
            expected += 1000 * x * curvature(1131, 169, 4 * x * x, 3.3 * x * x) * 0.01;
        }
        Check drop = check(found, "deflection.longTerm");
        assertThat(drop.demand()).isCloseTo(expected, withinPercentage(5));
        assertThat(drop.resistance()).isCloseTo(3000 / 250.0, withinPercentage(1));
    }

    @Test
    void theRatioOfSpanToDepthIsShownBesideItsLimit() {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(0, 0, 6, 1.5), 0.2, "bottomX=d12@100", "bottomY=d10@200", "top=none")
                .wall(0, 0, 0, 1.5)
                .wall(6, 0, 6, 1.5)
                .findings();

        // 50 kNm/m needs 713 mm2/m, or 0.422 %; (7.16a) gives 24.5, and 1131 / 713 raises that to 38.9.
        Map<String, Double> figures =
                found.details().figures().stream().collect(Collectors.toMap(Figure::id, Figure::value));
        assertThat(figures.get("spanDepthRatio")).isCloseTo(6000 / 169.0, withinPercentage(1));
        assertThat(figures.get("spanDepthLimit")).isCloseTo(38.9, withinPercentage(4));
    }

    @Test
    void aMushroomPunchesWithItsWholeLoad() {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(-2, -2, 2, 2), 0.25, "top=d16@150", "bottom=d10@200", "imposedKnM2=0")
                .column(0, 0, 0.4, 3, Material.CONCRETE)
                .findings();

        // d = 209 mm, u1 = 4 x 400 + 4 pi 209 = 4226 mm, and the load on the column itself does not pass through it.
        double force = 1.35 * (6.25 + 1) * (16 - 0.16);
        Check punching = check(found, "punching.perimeter");
        assertThat(punching.demand()).isCloseTo(1000 * force / (4226 * 209), withinPercentage(1));
        // 0.12 x 1.978 x (100 x 0.00642 x 30)^(1/3).
        assertThat(punching.resistance()).isCloseTo(0.636, within(0.002));
    }

    @Test
    void aShortWallTakesItsLoadAtItsTwoEnds() {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(0, 0, 12, 12), 0.25, "top=d16@150", "bottom=d12@150")
                .wallsRound(12, 12)
                .wall(5.65, 6, 6.35, 6)
                .findings();
        Findings column = new TestFloor()
                .slab(Plan.rectangle(0, 0, 12, 12), 0.25, "top=d16@150", "bottom=d12@150")
                .wallsRound(12, 12)
                .column(6, 6, 0.45, 2.8, Material.CONCRETE)
                .findings();

        // The column has the wall's girth, and next to no moment in place of the wall's factor of 1.35.
        assertThat(check(found, "punching.perimeter").demand() / 1.35)
                .isCloseTo(check(column, "punching.perimeter").demand(), withinPercentage(15));
    }

    @Test
    void theBarsOfARemedyHoldWhenGivenAndTheNextLighterOnesDoNot() {
        Function<String, Findings> with = bars -> new TestFloor()
                .slab(Plan.rectangle(0, 0, 5, 3), 0.22, "bottomX=" + bars, "bottomY=d10@200", "top=d8@200")
                .wall(0, 0, 0, 3)
                .wall(5, 0, 5, 3)
                .findings();

        // 37.6 kNm/m at d = 189 mm needs 470 mm2/m.
        assertThat(check(with.apply("d8@200"), "bending.sagging.x")
                        .remedy()
                        .orElseThrow()
                        .toString())
                .startsWith("Use bottomX d8@100.");
        assertThat(with.apply("d8@100").checks()).allMatch(Check::holds);
        assertThat(with.apply("d10@175").checks()).anyMatch(check -> !check.holds());
    }

    @ParameterizedTest
    @ValueSource(doubles = {6.5, 8})
    void theThicknessOfARemedyHoldsWhenGivenAndOneStepLessDoesNot(double span) {
        DoubleFunction<Findings> with = mm -> new TestFloor()
                .slab(Plan.rectangle(0, 0, span, 3), mm / 1000)
                .wall(0, 0, 0, 3)
                .wall(span, 0, span, 3)
                .findings();

        Matcher remedy = Pattern.compile("slab (\\d+) mm")
                .matcher(check(with.apply(150), "deflection.longTerm")
                        .remedy()
                        .orElseThrow()
                        .toString());
        assertThat(remedy.find()).isTrue();
        assertThat(with.apply(Double.parseDouble(remedy.group(1))).checks()).allMatch(Check::holds);
        assertThat(with.apply(Double.parseDouble(remedy.group(1)) - 10).checks())
                .anyMatch(check -> !check.holds());
    }

    @Test
    void modelledBarsCountOnlyWhereTheyLie() {
        DoubleFunction<Findings> with = end -> new TestFloor()
                .slab(Plan.rectangle(0, 0, 5, 3), 0.2)
                .showing(new BarZone(Plan.rectangle(0, 0, 5, 3), false, 0, 335, 8, 30, Text.verbatim("")))
                .showing(new BarZone(Plan.rectangle(end, 0, 5 - end, 3), false, 0, 335, 8, 30, Text.verbatim("")))
                .showing(new BarZone(Plan.rectangle(0, 0, 5, 3), false, Math.PI / 2, 335, 8, 38, Text.verbatim("")))
                .wall(0, 0, 0, 3)
                .wall(5, 0, 5, 3)
                .findings();

        assertThat(with.apply(0.4).checks()).allMatch(Check::holds);
        assertThat(with.apply(0.4).inputs()).noneMatch(input -> input.source() == Source.DESIGNED);
        // Half the bars resist 145.7 kN x 166.4 mm, and at 1.5 m the moment is 11.1 x 1.5 x 3.5 / 2.
        Check cutShort = check(with.apply(1.5), "bending.sagging.x");
        assertThat(cutShort.resistance()).isCloseTo(24.2, within(0.1));
        assertThat(cutShort.demand()).isCloseTo(29.1, withinPercentage(6));
    }
}
