package org.slabcheck.core.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.plan.Plan;

/** Worked by hand for a column of 400 mm, d = 200 mm and 1 % of steel, in C30/37 or B25. */
class PunchingRulesTest {
    private static final PunchingRules EN = Rules.EN.punching();
    private static final PunchingRules TCVN = Rules.TCVN.punching();

    private static Joint joint(double edgeX, double edgeY, double forceKn, double exMm, double eyMm) {
        PunchingSite site =
                PunchingSite.column(Plan.rectangle(-0.2, -0.2, 0.2, 0.2), Plan.rectangle(edgeX, edgeY, 9, 9));
        return new Joint(
                site,
                240,
                200,
                0.01,
                forceKn,
                Optional.of(new Joint.Moment(forceKn * exMm / 1000, forceKn * eyMm / 1000)));
    }

    private static double beta(Joint joint) {
        return CodeCase.step(EN.check(joint, PunchingLinks.NONE).get(0).steps().get(), "β");
    }

    private static List<Comparison> check(PunchingRules rules, double forceKn, String links) {
        return rules.check(
                joint(-9, -9, forceKn, 0, 0), PunchingLinks.parse(links).orElseThrow());
    }

    @Test
    void anInwardMomentAtTheEdgeIsCoveredByTheReducedPerimeter() {
        assertThat(beta(joint(-0.2, -9, 300, 250, 0))).isCloseTo(2456.6 / 2056.6, within(0.002));
        assertThat(beta(joint(-0.2, -0.2, 150, 250, 250))).isCloseTo(1428.3 / 1028.3, within(0.002));
        // (6.45) gives W1 = 1 091 300 mm2, and Table 6.1 k = 0.45.
        assertThat(beta(joint(-0.2, -9, 300, 250, 100)))
                .isCloseTo(1.1945 + 0.45 * 100 * 2456.6 / 1_091_300, within(0.002));
    }

    @Test
    void anOutwardMomentCountsOnTopOfIt() {
        assertThat(beta(joint(-0.2, -9, 300, -1, 0))).isCloseTo(1.1945, within(0.01));
        assertThat(beta(joint(-0.2, -9, 300, -100, 0))).isGreaterThan(1.45);
    }

    @Test
    void aRoundColumnAtAnEdgeIsJudgedTheSameAtAnyAngle() {
        Geometry column = Plan.point(new Coordinate(0, 0)).buffer(0.25, 6);
        for (PunchingRules rules : List.of(EN, TCVN)) {
            double[] uses = DoubleStream.of(0, 0.3, 1, 2.2)
                    .map(angle -> {
                        AffineTransformation turn = AffineTransformation.rotationInstance(angle);
                        PunchingSite site = PunchingSite.column(
                                turn.transform(column), turn.transform(Plan.rectangle(-0.55, -9, 9, 9)));
                        Joint.Moment moment =
                                new Joint.Moment(200 * Math.cos(angle + 0.1), 200 * Math.sin(angle + 0.1));
                        return Comparison.worst(rules.check(
                                new Joint(site, 240, 200, 0.01, 400, Optional.of(moment)), PunchingLinks.NONE));
                    })
                    .toArray();

            assertThat(uses).containsOnly(new double[] {uses[0]}, within(1e-4));
        }
    }

    @Test
    void tcvnTakesHalfTheMomentAboutTheContoursCentroid() {
        // u = 2400 mm and Wb = 480 000 mm2.
        assertThat(TCVN.check(joint(-9, -9, 400, 100, 0), PunchingLinks.NONE)
                        .get(0)
                        .demand())
                .isCloseTo(400 * 1.25, within(0.1));
        // At an edge the contour's centroid lies 143.75 mm inward.
        assertThat(TCVN.check(joint(-0.2, -9, 200, 287.5, 0), PunchingLinks.NONE)
                        .get(0)
                        .demand())
                .isCloseTo(200, within(0.1));
    }

    @Test
    void linksAddNoMoreThanTheCodesCeilings() {
        assertThat(check(EN, 700, "d16@100x100 to 600").get(0).resistance()).isCloseTo(1.5 * 0.7457, within(0.001));
        assertThat(check(TCVN, 700, "d16@75x75 to 600").get(0).resistance())
                .isCloseTo(2 * 1.05 * 2400 * 0.2, within(0.1));
    }

    @Test
    void ringsOfLinksFollow652AndTheSlabBeyondThemIsChecked() {
        List<Comparison> checks = check(EN, 700, "12d10@150 to 400");

        assertThat(checks.get(0).resistance())
                .isCloseTo(Math.min(1.5 * 0.7457, 0.75 * 0.7457 + 1.5 * 6.283 * 300 / 4113), within(0.002));
        assertThat(check(EN, 700, "12d8@150 to 400").get(0).resistance())
                .isCloseTo(0.75 * 0.7457 + 1.5 * 4.021 * 300 / 4113, within(0.002));
        assertThat(checks.get(2).demand()).isCloseTo(700_000 / ((1600 + 2 * Math.PI * 700) * 200), within(0.001));
    }

    @ParameterizedTest
    @ValueSource(strings = {"d12@200x100 to 600", "d12@100x100 to 150", "4d6@100 to 600"})
    void linksThatBreakTheDetailingRulesDoNotCount(String links) {
        for (PunchingRules rules : List.of(EN, TCVN)) {
            Comparison check = check(rules, 700, links).get(0);

            assertThat(check.resistance())
                    .isEqualTo(check(rules, 700, "none").get(0).resistance());
            assertThat(check.note()).asString().contains("do not count");
        }
    }

    @Test
    void designedLinksHoldOrThereAreNone() {
        for (PunchingRules rules : List.of(EN, TCVN)) {
            Joint joint = joint(-9, -9, 750, 30, 0);
            PunchingLinks links = rules.links(joint).orElseThrow();

            assertThat(Comparison.worst(rules.check(joint, PunchingLinks.NONE))).isGreaterThan(1.2);
            assertThat(Comparison.worst(rules.check(
                            joint, PunchingLinks.parse(links.toString()).orElseThrow())))
                    .isLessThanOrEqualTo(1.0);
            assertThat(links.reachMm()).isLessThanOrEqualTo(500);
            assertThat(rules.links(joint(-9, -9, 1100, 0, 0))).isEmpty();
        }
    }
}
