package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Schema;
import org.slabcheck.testmodels.Storey;

/** One floor gives the same results however its file is written and wherever it stands. */
class InvarianceTest {
    private static final String SETTINGS = "defaults: {bottom: d12@150, top: d16@150}";
    private static ModelResult plain;

    /** Two slabs with a hole, on walls, a beam and both kinds of column, under a partition. */
    private static IfcBuilder floor(double turnedDeg) {
        AffineTransformation turn = AffineTransformation.rotationInstance(Math.toRadians(turnedDeg));
        Function<double[], double[]> at = xy -> {
            double[] turned = xy.clone();
            for (int i = 0; i < xy.length; i += 2) {
                Coordinate point = turn.transform(new Coordinate(xy[i], xy[i + 1]), new Coordinate());
                turned[i] = point.x;
                turned[i + 1] = point.y;
            }
            return turned;
        };
        IfcBuilder model = new IfcBuilder();
        Storey level = model.storey("Level 1", 3);
        level.slab("A", Outline.polygon(at.apply(new double[] {-0.1, -0.1, 6, -0.1, 6, 7.2, -0.1, 7.2})), 0.2)
                .opening(Outline.polygon(at.apply(new double[] {1, 1, 2.5, 1, 2.5, 2, 1, 2})));
        level.slab("B", Outline.polygon(at.apply(new double[] {6, -0.1, 11.3, -0.1, 11.3, 5, 8, 7.2, 6, 7.2})), 0.24);
        double[] p = at.apply(new double[] {0, -0.1, 0, 7.2, 0.1, 0, 11.3, 0, 6, 0.1, 6, 7, 11, 4.7, 3, 3, 5, 6});
        level.wall("West", p[0], p[1], p[2], p[3], 0.2, 0, 2.8);
        level.wall("South", p[4], p[5], p[6], p[7], 0.2, 0, 2.8);
        level.beam("Beam", p[8], p[9], p[10], p[11], 0.3, 0.5, 3);
        level.roundColumn("C1", p[10], p[11], 0.35, 0, 2.5);
        level.roundColumn("C2", p[12], p[13], 0.3, 0, 2.76);
        level.wall("Partition", p[14], p[15], p[16], p[17], 0.1, 3, 5.6).material("Brick");
        return model;
    }

    @BeforeAll
    static void checkThePlainFloor() {
        plain = Runs.check(floor(0), SETTINGS);
        assertThat(plain.slabs()).hasSize(2).allMatch(slab -> slab.checks().size() > 10);
    }

    @ParameterizedTest
    @CsvSource({
        "MILLIMETRE, IFC2X3, 0, 0", "FOOT, IFC4X3_ADD2, 0, 0", "METRE, IFC4, 90, 0", "METRE, IFC4, 45, 0",
        "METRE, IFC4, 211.7, 0", "METRE, IFC4, 0, 2000000", "MILLIMETRE, IFC4, 33.3, 2000000",
                "FOOT, IFC2X3, -107, 2000000"
    })
    void unitsSchemaRotationAndOffsetChangeNothing(LengthUnit unit, Schema schema, double degrees, double offset) {
        ModelResult moved = Runs.check(
                floor(0).unit(unit).schema(schema).siteRotation(degrees).siteOffset(offset, -offset, 125), SETTINGS);

        AffineTransformation placed =
                AffineTransformation.rotationInstance(Math.toRadians(degrees)).translate(offset, -offset);
        for (SlabResult expected : plain.slabs()) {
            SlabResult slab = Runs.slab(moved, expected.element().name());
            assertSameEffects(expected, slab);
            for (int i = 0; i < expected.checks().size(); i++) {
                Check check = expected.checks().get(i);
                Check same = slab.checks().get(i);
                assertThat(same.id()).isEqualTo(check.id());
                assertThat(same.utilisation()).as(check.id()).isCloseTo(check.utilisation(), withinPercentage(0.01));
                Coordinate place = placed.transform(
                        new Coordinate(check.at().x(), check.at().y()), new Coordinate());
                assertThat(place.distance(
                                new Coordinate(same.at().x(), same.at().y())))
                        .isLessThan(0.001);
            }
        }
    }

    @Test
    void repeatedRunsGiveTheSameNumbersToTheLastDigit() {
        String model = floor(0).siteRotation(12.3).text();
        Set<String> results = new HashSet<>();
        for (int run = 0; run < 5; run++) {
            SlabResult slab = Runs.slab(Runs.check(model, SETTINGS), "A");
            results.add(slab.checks() + " " + slab.geometry().orElseThrow().plan());
        }

        assertThat(results).hasSize(1);
    }

    /** With the corners turned and not the placement, X may become Y, and round columns get other facets. */
    @ParameterizedTest
    @ValueSource(doubles = {17, 90, 140, 255})
    void aFloorDrawnAtAnAngleHasTheSameUtilisations(double degrees) {
        ModelResult turned = Runs.check(floor(degrees), SETTINGS);

        for (SlabResult expected : plain.slabs()) {
            SlabResult slab = Runs.slab(turned, expected.element().name());
            assertSameEffects(expected, slab);
            assertThat(sorted(slab)).containsExactly(sorted(expected), within(0.002));
        }
    }

    private static double[] sorted(SlabResult slab) {
        return slab.checks().stream().mapToDouble(Check::utilisation).sorted().toArray();
    }

    private static void assertSameEffects(SlabResult expected, SlabResult slab) {
        Effects want = Runs.findings(expected).effects();
        Effects got = Runs.findings(slab).effects();
        assertThat(slab.status()).isEqualTo(expected.status());
        assertThat(slab.supports()).hasSameSizeAs(expected.supports());
        assertThat(got.totalDesignLoadKn()).isCloseTo(want.totalDesignLoadKn(), withinPercentage(0.01));
        assertThat(got.totalReactionKn()).isCloseTo(got.totalDesignLoadKn(), withinPercentage(0.001));
        assertThat(got.maxSaggingKnmPerM()).isCloseTo(want.maxSaggingKnmPerM(), withinPercentage(0.01));
    }
}
