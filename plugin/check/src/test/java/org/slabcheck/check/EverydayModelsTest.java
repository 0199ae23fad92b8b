package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

/** Small things in a model that decide a verdict. */
class EverydayModelsTest {
    private static final String GIVEN =
            "defaults: {concrete: C30/37, steel: B500B, coverMm: 25, superimposedDeadKnM2: 1.5, imposedKnM2: 3, bottom: d12@150, top: d16@125}";

    private final IfcBuilder model = new IfcBuilder();
    private final Storey level = model.storey("Level 1", 3);

    @Test
    void aStairThatEndsInTheSpanIsNamed() {
        for (double y : new double[] {2, 0}) {
            Bay bay = new Bay();
            bay.storey
                    .part(
                            "IfcStairFlight",
                            "Flight",
                            Body.loft(
                                    Outline.rectangle(2, y, 3, y + 0.3),
                                    3,
                                    Outline.rectangle(2, y + 3, 3, y + 3.3),
                                    5.5))
                    .material("Concrete");
            assertThat(Runs.findings(Runs.slab(Runs.check(bay.model, GIVEN), "S")).missing().stream()
                            .map(MissingCheck::id))
                    .isEqualTo(y > 0 ? List.of("loading.stairs") : List.of());
        }
    }

    @Test
    void aThinCapitalDoesNotCurePunching() {
        level.slab("S", Outline.rectangle(-1, -1, 13, 13), 0.25);
        for (int i = 0; i < 9; i++) {
            double x = 6 * (i % 3);
            double y = 6 * Math.floorDiv(i, 3);
            level.part(
                    "IfcColumn",
                    "C" + i,
                    Body.box(x - 0.1, y - 0.1, 0, x + 0.1, y + 0.1, 2.72),
                    Body.box(x - 0.6, y - 0.6, 2.72, x + 0.6, y + 0.6, 2.75));
        }
        assertThat(failures(GIVEN)).contains("punching.perimeter");
    }

    @Test
    void aUnitOnTwentyMillimetresFailsInBearing() {
        level.slab("S", Outline.rectangle(0.08, 0, 6.42, 1.2), 0.2).material("Hollow core concrete");
        level.wall("A", 0, 0, 0, 1.2, 0.2, 0, 2.8).material("Concrete");
        level.wall("B", 6.5, 0, 6.5, 1.2, 0.2, 0, 2.8).material("Concrete");
        assertThat(failures("code: en")).containsExactly("bearing.length");
    }

    @Test
    void theMeshOfASlabOnAGridOfBeamsIsNotTakenForTheirBars() {
        level.slab("S", Outline.rectangle(-0.1, -0.1, 7.6, 7.6), 0.1);
        for (int i = 0; i <= 4; i++) {
            double at = 1.875 * i;
            if (i % 4 == 0) {
                level.wall("X" + i, at, 0, at, 7.5, 0.2, 0, 2.9).material("Concrete");
                level.wall("Y" + i, 0, at, 7.5, at, 0.2, 0, 2.9).material("Concrete");
            } else {
                level.beam("X" + i, at, 0, at, 7.5, 0.2, 0.45, 3).material("Concrete");
                level.beam("Y" + i, 0, at, 7.5, at, 0.2, 0.45, 3).material("Concrete");
            }
        }
        SlabResult slab = Runs.slab(
                Runs.check(model, "{code: tcvn, defaults: {steel: CB300-V, coverMm: 15, bottom: d8a200, top: d8a200}}"),
                "S");
        assertThat(slab.status()).as(slab.reason().toString()).isEqualTo(Status.PROVISIONAL);
        assertThat(Runs.input(slab, "ribBottomX").source()).isEqualTo(Source.DESIGNED);
    }

    private List<String> failures(String settings) {
        return Runs.findings(Runs.slab(Runs.check(model, settings), "S")).checks().stream()
                .filter(check -> !check.holds())
                .map(Check::id)
                .toList();
    }

    @Test
    void givenBarsMustCarryAConcreteWallThatStandsOnTheSpan() {
        Bay bay = new Bay();
        bay.storey.wall("Above", 3, 0, 3, 4, 0.3, 3, 9).material("Concrete");
        SlabResult slab = Runs.slab(Runs.check(bay.model, "defaults: {bottom: d10@200, top: d10@200}"), "S");
        assertThat(slab.status()).isEqualTo(Status.FAIL);
    }
}
