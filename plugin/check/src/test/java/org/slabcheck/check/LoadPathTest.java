package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;

class LoadPathTest {
    private static final String LOADS = "defaults: {concrete: C30/37, superimposedDeadKnM2: 1, imposedKnM2: 2}\n";
    private static final String BARS = LOADS + "slabs: [{match: {name: S}, bottom: d12@200, top: d12@200}]";

    /** Square 3 m floors, each on one central column of 400 mm, which all stand on the bay at (x, 2). */
    private static Bay tower(double x, int storeys) {
        Bay bay = new Bay();
        for (int i = 1; i <= storeys; i++) {
            Storey storey = bay.model.storey("Upper " + i, 3 + 3 * i);
            storey.slab("U" + i, Outline.rectangle(x - 1.5, 0.5, x + 1.5, 3.5), 0.2)
                    .material("Concrete");
            storey.column("C" + i, x, 2, 0.4, 0.4, 3 * i, 2.8 + 3 * i).material("Concrete");
        }
        return bay;
    }

    /** A wall along y at x, from y0 to y1, that alone carries a strip of floor with two further walls on the bay's own. */
    private static Bay wallAbove(double x, double y0, double y1, String material) {
        Bay bay = new Bay();
        Storey upper = bay.model.storey("Level 2", 6);
        upper.slab("U", Outline.rectangle(0, 0, 6, 4), 0.2).material("Concrete");
        upper.wall("T", x, y0, x, y1, 0.2, 3, 5.8).material(material).property("Pset_WallCommon", "LoadBearing", true);
        upper.wall("E", 5.9, 0, 5.9, 4, 0.2, 3, 5.8).material("Concrete");
        return bay;
    }

    private static List<String> missing(SlabResult slab) {
        return Runs.findings(slab).missing().stream().map(MissingCheck::id).toList();
    }

    private static double brought(SlabResult slab) {
        return Runs.findings(slab).inputs().stream()
                .filter(input -> input.name().startsWith("floorsAbove#"))
                .mapToDouble(input -> Double.parseDouble(input.value()))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aColumnOnASpanBringsEveryFloorAndColumnAbove(int storeys) {
        SlabResult slab = Runs.slab(Runs.check(tower(3, storeys).model, LOADS), "S");
        double column = 0.16 * 2.8 * 25;
        assertThat(brought(slab)).isCloseTo(storeys * 9 * 8 + (storeys - 1) * column, withinPercentage(0.5));
        assertThat(Runs.findings(slab).effects().totalDesignLoadKn())
                .isCloseTo((24 + 9 * storeys) * (1.35 * 6 + 1.5 * 2) + 1.35 * storeys * column, withinPercentage(0.5));
        assertThat(missing(slab)).doesNotContain("loading.floorsAbove");
        assertThat(Runs.findings(slab).checks())
                .anyMatch(check -> check.family().equals("punching"));
    }

    @Test
    void aLostColumnFailsItsSlabAndCastsDoubtOnThoseAbove() {
        ModelResult lost = Runs.check(tower(3, 3).model, BARS);
        assertThat(Runs.slab(lost, "S").status()).isEqualTo(Status.FAIL);
        assertThat(missing(Runs.slab(lost, "U3"))).contains("loading.floorsBelow");
        Bay sound = tower(3, 3);
        sound.storey.column("C0", 3, 2, 0.4, 0.4, 0, 2.8).material("Concrete");
        SlabResult twin = Runs.slab(Runs.check(sound.model, BARS), "S");
        assertThat(twin.status()).as(twin.reason().toString()).isNotEqualTo(Status.FAIL);
        assertThat(brought(twin)).isZero();
    }

    @Test
    void aColumnOnABeamLoadsTheFloorToo() {
        Bay bay = tower(3, 1);
        bay.storey.beam("B", 3, 0, 3, 4, 0.4, 0.6, 3).material("Concrete");
        assertThat(brought(Runs.slab(Runs.check(bay.model, LOADS), "S"))).isCloseTo(72, withinPercentage(0.5));
    }

    @Test
    void whatIsBroughtFromAssumedLoadsIsAssumed() {
        SlabResult slab = Runs.slab(
                Runs.check(tower(3, 1).model, "slabs: [{match: {name: S}, imposedKnM2: 2, superimposedDeadKnM2: 1}]"),
                "S");
        assertThat(Runs.findings(slab).inputs())
                .anyMatch(input -> input.name().startsWith("floorsAbove#") && input.source() == Source.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Timber CLT", "Post-tensioned concrete"})
    void aFloorAboveThatIsNotAnalysedStaysMissing(String material) {
        Bay bay = tower(3, 1);
        Storey top = bay.model.storey("Top", 9);
        top.slab(material, Outline.rectangle(1.5, 0.5, 4.5, 3.5), 0.2).material(material);
        top.column("C2", 3, 2, 0.4, 0.4, 6, 8.8).material("Concrete");
        assertThat(missing(Runs.slab(Runs.check(bay.model, LOADS), "S"))).contains("loading.floorsAbove");
    }

    @Test
    void aBearingWallOnASpanBringsItsShare() {
        // The upper floor spans from x = 2 to 5.9 and overhangs by 2 m: 8 kN/m2 x 24 m2 x 2.9 / 3.9.
        assertThat(brought(Runs.slab(Runs.check(wallAbove(2, 0.6, 3.4, "Brick").model, LOADS), "S")))
                .isCloseTo(8 * 24 * 2.9 / 3.9, withinPercentage(1));
    }

    @Test
    void aWallThatCanSpanOrIsOffsetALittleFailsNoSlab() {
        String heavy = BARS.replace("}]", "}, {match: {name: U}, imposedKnM2: 60}]");
        assertThat(Runs.slab(Runs.check(wallAbove(2, 0, 4, "Brick").model, heavy), "S")
                        .status())
                .isEqualTo(Status.FAIL);
        String noBars = LOADS + "\nslabs: [{match: {name: U}, imposedKnM2: 60}]";
        SlabResult spanning = Runs.slab(Runs.check(wallAbove(2, 0, 4, "Concrete").model, noBars), "S");
        assertThat(spanning.status()).as(spanning.reason().toString()).isEqualTo(Status.PROVISIONAL);
        assertThat(missing(spanning)).contains("loading.bypass");
        SlabResult offset = Runs.slab(Runs.check(wallAbove(0.32, 0, 4, "Brick").model, heavy), "S");
        assertThat(offset.status()).as(offset.reason().toString()).isNotEqualTo(Status.FAIL);
    }
}
