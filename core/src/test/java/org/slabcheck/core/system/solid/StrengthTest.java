package org.slabcheck.core.system.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.slabcheck.core.system.solid.TestFloor.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Findings;

class StrengthTest {
    private static TestFloor span(double length, double thickness, String... settings) {
        return new TestFloor()
                .slab(Plan.rectangle(0, 0, length, 4), thickness, settings)
                .wall(0, 0, 0, 4)
                .wall(length, 0, length, 4);
    }

    private static List<String> designed(Findings found) {
        return found.inputs().stream()
                .filter(input -> input.source() == Source.DESIGNED)
                .map(input -> input.name() + " " + input.value())
                .toList();
    }

    @Test
    void givenBarsAreCheckedWithTheMainOnesOutermost() {
        Findings found = span(5, 0.2, "bottom=d12@150", "top=d8@200").findings();

        // 754 mm2 x 434.8 MPa = 327.8 kN on a block of 16.4 mm; d = 169 mm outside and 157 mm inside.
        assertThat(check(found, "bending.sagging.x").resistance()).isCloseTo(52.71, within(0.02));
        assertThat(check(found, "bending.sagging.y").resistance()).isCloseTo(48.78, within(0.02));
        // 0.12 x 2 x (100 x 0.004461 x 30)^(1/3) = 0.570 MPa.
        assertThat(check(found, "shear.oneWay").resistance()).isCloseTo(96.3, within(0.1));
        assertThat(designed(found)).isEmpty();
    }

    @Test
    void theOuterLayerCanBeSet() {
        Findings found = span(5, 0.2, "bottom=d12@150", "outerLayer=y").findings();

        assertThat(check(found, "bending.sagging.x").resistance()).isCloseTo(48.78, within(0.02));
    }

    @Test
    void missingLayersGetTheLightestBarsThatHold() {
        Findings found = span(5, 0.2, "bottomY=d8@200", "outerLayer=x").findings();

        // About 35.6 kNm/m needs 496 mm2/m. The top needs only the least steel, 0.151 % of 171 and 163 mm.
        assertThat(designed(found)).containsExactly("bottomX d8@100", "topX d8@175", "topY d8@200");
        assertThat(found.checks()).allMatch(Check::holds);
    }

    @Test
    void aSlabThatNoBarsCanSaveFailsAtTheDuctilityLimit() {
        Check sagging = check(span(10, 0.12).findings(), "bending.sagging.x");

        // With x/d = 0.448, M = 0.294 fcd d2, and d is at most 91 mm.
        assertThat(sagging.holds()).isFalse();
        assertThat(sagging.resistance()).isBetween(35.0, 0.294 * 20 * 91 * 91 / 1000);
    }

    @Test
    void aFaceWithNoBarsHasOnlyItsPlainConcrete() {
        Findings found = span(5, 0.2, "bottom=none").findings();

        // 0.8 x 0.7 x 2.896 / 1.5 = 1.081 MPa on 200 mm.
        assertThat(check(found, "bending.sagging.x").resistance()).isCloseTo(7.21, within(0.01));
        assertThat(check(found, "bending.sagging.x").holds()).isFalse();
    }

    @Test
    void linksAreDesignedOnlyForASlabWhoseBarsAreAllDesigned() {
        Findings free = span(2, 0.25, "imposedKnM2=250").findings();
        Findings given = span(2, 0.25, "imposedKnM2=250", "bottom=d20@100").findings();

        assertThat(designed(free)).anyMatch(input -> input.startsWith("links"));
        assertThat(check(free, "shear.oneWay").clause()).endsWith("6.2.3");
        assertThat(free.checks()).allMatch(Check::holds);
        assertThat(check(given, "shear.oneWay").holds()).isFalse();
    }

    @Test
    void heavierBarsAreTriedBeforeLinks() {
        Findings found = span(1.3, 0.2, "imposedKnM2=200").findings();

        assertThat(found.checks()).allMatch(Check::holds);
        assertThat(check(found, "shear.oneWay").clause()).endsWith("6.2.2");
        assertThat(check(found, "bending.sagging.x").utilisation()).isLessThan(0.8);
    }

    @Test
    void aRecessIsCheckedWithItsOwnDepth() {
        Geometry recess = Plan.rectangle(2, 0, 3, 4);
        List<Slab.Zone> zones = List.of(
                new Slab.Zone(Plan.difference(Plan.rectangle(0, 0, 5, 4), recess), 0.2, 0),
                new Slab.Zone(recess, 0.15, -0.05));
        Findings found = new TestFloor()
                .slab(zones, List.of(), "bottom=d12@150")
                .wall(0, 0, 0, 4)
                .wall(5, 0, 5, 4)
                .findings();

        // 327.8 kN x (119 - 8.2) mm.
        assertThat(check(found, "bending.sagging.x").resistance()).isCloseTo(36.32, within(0.02));
        assertThat(found.effects().totalDesignLoadKn())
                .isCloseTo(16 * TestFloor.designLoad(0.2) + 4 * TestFloor.designLoad(0.15), within(1e-6));
    }

    @Test
    void barsThatDoNotFitAreNotChecked() {
        assertThat(span(3, 0.1, "coverMm=75").refusal()).contains("does not fit");
    }
}
