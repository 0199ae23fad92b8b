package org.slabcheck.core.system.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Status;

/** Everyday floors that a singular point or a misread span must not fail. */
class OrdinaryFloorsTest {
    private static final String[] BARS = {"bottom=d12@150", "top=d12@150"};

    @Test
    void theEdgeOfAnOpeningIsPartOfTheSpan() {
        for (Geometry hole : List.of(Plan.rectangle(2, 2.5, 3, 3.5), Plan.rectangle(1.5, -1, 3.5, 1))) {
            TestFloor floor = new TestFloor()
                    .slab(Plan.difference(Plan.rectangle(-0.1, 0, 5.1, 6), hole), 0.22, BARS)
                    .wall(0, 0, 0, 6)
                    .wall(5, 0, 5, 6);
            assertThat(limitMm(floor)).isCloseTo(5000 / 250.0, withinPercentage(5));
        }
    }

    @Test
    void aGalleryRoundAWideVoidIsStillACantilever() {
        TestFloor floor = new TestFloor()
                .slab(
                        Plan.difference(Plan.rectangle(-0.1, -0.1, 16.1, 16.1), Plan.rectangle(2, 2, 14, 14)),
                        0.2,
                        "bottom=d12@150",
                        "top=d12@150",
                        "fixedEdges=wall")
                .wallsRound(16, 16);
        assertThat(limitMm(floor)).isCloseTo(2000 / 250.0, withinPercentage(5));
    }

    @Test
    void aFreeEdgeSpansBetweenTheWallsAtItsEnds() {
        TestFloor floor = new TestFloor()
                .slab(Plan.rectangle(-0.1, -0.1, 7.1, 2.5), 0.2, BARS)
                .wall(0, 0, 7, 0)
                .wall(0, 0, 0, 2.5)
                .wall(7, 0, 7, 2.5);
        assertThat(limitMm(floor)).isBetween(5500 / 250.0, 7000 / 250.0);
    }

    @Test
    void theInnerCornerOfAnLFailsNoHouseFloorAndIsNamedInAHeavyOne() {
        assertThat(ell(4).result().status()).isEqualTo(Status.PASS);
        assertThat(ell(6).findings().missing()).extracting(MissingCheck::id).contains("punching.wallCorner");
    }

    private static TestFloor ell(double leg) {
        double in = leg + 0.1;
        double out = 2 * leg + 0.1;
        return new TestFloor()
                .slab(Plan.polygon(-0.1, -0.1, out, -0.1, out, in, in, in, in, out, -0.1, out), 0.2, BARS)
                .wall(0, 0, 2 * leg, 0)
                .wall(2 * leg, 0, 2 * leg, leg)
                .wall(2 * leg, leg, leg, leg)
                .wall(leg, leg, leg, 2 * leg)
                .wall(leg, 2 * leg, 0, 2 * leg)
                .wall(0, 2 * leg, 0, 0);
    }

    private static double limitMm(TestFloor floor) {
        return TestFloor.check(floor.findings(), "deflection.longTerm").resistance();
    }

    @Test
    void aSlabThatSpansOnToDeepBeamsDoesNotPunchAtTheirColumns() {
        for (double depth : new double[] {0.5, 0.35}) {
            TestFloor floor = new TestFloor()
                    .slab(Plan.rectangle(-0.15, -0.15, 6.15, 5.15), 0.2, "bottom=d12@150", "top=d10@200");
            for (int y = 0; y <= 5; y += 5) {
                floor.beam(-0.15, y, 6.15, y, depth)
                        .column(0, y, 0.3, 3, Material.CONCRETE)
                        .column(6, y, 0.3, 3, Material.CONCRETE);
            }
            assertThat(floor.findings().checks().stream()
                            .anyMatch(check -> check.family().equals("punching")))
                    .isEqualTo(depth < 0.4);
            assertThat(floor.result().status()).isEqualTo(Status.PASS);
        }
    }

    @Test
    void aWallAcrossTheWholeSlabDoesNotPunchIt() {
        TestFloor floor = new TestFloor()
                .slab(Plan.rectangle(-0.1, 0, 10.1, 4), 0.2, BARS)
                .wall(0, 0, 0, 4)
                .wall(5, 0, 5, 4)
                .wall(10, 0, 10, 4);
        assertThat(floor.findings().checks())
                .extracting(Check::family)
                .contains("shear")
                .doesNotContain("punching");
    }
}
