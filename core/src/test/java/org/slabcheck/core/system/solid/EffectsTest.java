package org.slabcheck.core.system.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.slabcheck.core.system.solid.TestFloor.check;
import static org.slabcheck.core.system.solid.TestFloor.designLoad;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.system.Outcome;

/** Design moments and shears on the mesh that real checks use, against beam formulas and classical plate values. */
class EffectsTest {
    private static final double Q = designLoad(0.2);

    private static TestFloor oneWay(List<Load> standing) {
        return new TestFloor()
                .slab(List.of(new Slab.Zone(Plan.rectangle(0, 0, 5, 8), 0.2, 0)), standing)
                .wall(0, 0, 0, 8)
                .wall(5, 0, 5, 8);
    }

    @Test
    void aOneWaySpanHasTheMomentAndShearOfABeam() {
        Findings found = oneWay(List.of()).findings();

        // Poisson's ratio raises both by a few per cent at the free edges.
        assertThat(check(found, "bending.sagging.x").demand() / (Q * 25 / 8)).isBetween(1.0, 1.05);
        assertThat(check(found, "shear.oneWay").demand() / (Q * (2.5 - 0.1 - 0.165)))
                .isBetween(0.99, 1.12);
        assertThat(check(found, "bending.sagging.x").at().x()).isCloseTo(2.5, within(0.5));
        assertThat(found.effects().totalDesignLoadKn()).isCloseTo(40 * Q, withinPercentage(1e-6));
        assertThat(found.effects().totalReactionKn()).isCloseTo(40 * Q, withinPercentage(0.01));
    }

    @Test
    void aLineLoadAtMidspanAddsAQuarterOfLoadTimesSpan() {
        Findings found = oneWay(List.of(new Load(Plan.line(2.5, 0, 2.5, 8), 10, Action.PERMANENT)))
                .findings();

        assertThat(found.effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8 + 13.5 * 5 / 4, withinPercentage(4));
        assertThat(found.effects().totalReactionKn()).isCloseTo(40 * Q + 13.5 * 8, withinPercentage(0.01));
    }

    @Test
    void aPointLoadOnANarrowSpanIsCarriedByItsWholeWidth() {
        Load point = new Load(Plan.point(new Coordinate(2.5, 0.4)), 20, Action.IMPOSED);
        Findings found = new TestFloor()
                .slab(List.of(new Slab.Zone(Plan.rectangle(0, 0, 5, 0.8), 0.2, 0)), List.of(point))
                .wall(0, 0, 0, 0.8)
                .wall(5, 0, 5, 0.8)
                .findings();

        assertThat(found.effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8 + 30 * 5 / 4 / 0.8, withinPercentage(3));
        assertThat(check(found, "punching.perimeter").note().toString()).contains("concentrated load");
    }

    @Test
    void twoSlabsThatTouchAreContinuousOverTheirWall() {
        List<Outcome> outcomes = new TestFloor()
                .slab(Plan.rectangle(0, 0, 5, 8), 0.2)
                .slab(Plan.rectangle(5.01, 0, 10, 8), 0.2)
                .wall(0, 0, 0, 8)
                .wall(5, 0, 5, 8)
                .wall(10, 0, 10, 8)
                .outcomes();

        // Two equal spans: an end reaction of 3/8 qL, and the wall's face 4.9 m from it.
        double atFace = Q * 4.9 * 4.9 / 2 - 3.0 / 8 * Q * 5 * 4.9;
        // With the imposed 3 kN/m2 on one span alone, its share of the end reaction is 7/16.
        double patterned = Math.pow(3.0 / 8 * (Q - 3) * 5 + 7.0 / 16 * 3 * 5, 2) / (2 * Q);
        for (Outcome outcome : outcomes) {
            Findings found = TestFloor.findings(outcome);
            assertThat(check(found, "bending.hogging.x").demand()).isCloseTo(atFace, withinPercentage(5));
            assertThat(found.effects().maxSaggingKnmPerM()).isCloseTo(9 * Q * 25 / 128, withinPercentage(6));
            assertThat(check(found, "bending.sagging.x").demand()).isCloseTo(patterned, withinPercentage(6));
        }
    }

    @Test
    void aSquarePanelOnWallsMatchesNaviersSeries() {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(0, 0, 6, 6), 0.2)
                .wallsRound(6, 6)
                .findings();

        // For nu = 0.2: 0.0442 q a2 at the centre, 0.0371 q a2 of twist at the corner and 0.338 q a of edge shear.
        assertThat(found.effects().maxSaggingKnmPerM()).isCloseTo(0.0442 * Q * 36, withinPercentage(2));
        assertThat(check(found, "bending.hogging.x").demand() / (0.0371 * Q * 36))
                .isBetween(0.6, 1.0);
        assertThat(check(found, "shear.oneWay").demand()).isCloseTo(Q * (0.338 * 6 - 0.265), withinPercentage(3));
        assertThat(found.missing()).extracting(MissingCheck::id).doesNotContain("punching");
    }

    @Test
    void aSlabThatStopsAtTheFacesOfItsWallsStillSpansBetweenTheirCentres() {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(0.1, 0.1, 5.9, 5.9), 0.2)
                .wallsRound(6, 6)
                .findings();

        // The concrete beyond the centre lines stiffens the corners a little. The clear span would give 7 % less.
        assertThat(found.effects().maxSaggingKnmPerM() / (0.0442 * Q * 36)).isBetween(0.96, 1.0);
        assertThat(found.effects().totalDesignLoadKn()).isCloseTo(5.8 * 5.8 * Q, withinPercentage(1e-6));
    }

    @Test
    void twoLeavesOfOneWallDoNotClampTheSlab() {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(-0.4, 0, 5, 8), 0.2)
                .wall(0, 0, 0, 8)
                .wall(-0.25, 0.1, -0.25, 7.9)
                .wall(5, 0, 5, 8)
                .findings();

        assertThat(found.effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 16})
    void aRoundWallDrawnAsFacetsIsNotClamped(int facetsPerQuarter) {
        Geometry disc = Plan.point(new Coordinate(0, 0)).buffer(4, facetsPerQuarter);
        TestFloor floor = new TestFloor().slab(disc, 0.2);
        Plan.segments(disc).forEach(facet -> floor.wall(facet.p0.x, facet.p0.y, facet.p1.x, facet.p1.y));

        // (3 + nu) q r2 / 16 when simply supported; clamped it would be 3/8 of that.
        assertThat(floor.findings().effects().maxSaggingKnmPerM())
                .isCloseTo(0.2 * Q * disc.getArea() / Math.PI, withinPercentage(5));
    }

    @Test
    void aJogOrAPierInAWallDoesNotClampTheSlab() {
        Effects effects = new TestFloor()
                .slab(Plan.rectangle(-0.1, 0, 5, 8), 0.2)
                .wall(0, 0, 0, 4)
                .wall(0.05, 4, 0.05, 8)
                .wall(5, 0, 5, 8)
                .wall(4.7, 3, 5, 3)
                .findings()
                .effects();

        assertThat(effects.maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(5));
        // A clamped edge would take q L2 / 8. The pier does restrain a little.
        assertThat(effects.maxHoggingKnmPerM()).isLessThan(Q * 25 / 8 / 3);
    }

    @Test
    void theNecksBetweenHolesCarryTheWholeShear() {
        Geometry plan = Plan.rectangle(0, 0, 5, 6);
        for (int i = 0; i < 10; i++) {
            plan = Plan.difference(plan, Plan.rectangle(0.43, 0.075 + 0.6 * i, 0.65, 0.525 + 0.6 * i));
        }
        Findings found = new TestFloor()
                .slab(plan, 0.2)
                .wall(0, 0, 0, 6)
                .wall(5, 0, 5, 6)
                .findings();

        // A quarter of the width is left, 0.54 m from the wall's centre.
        assertThat(check(found, "shear.oneWay").demand() / (4 * Q * (2.5 - 0.54)))
                .isBetween(0.95, 1.2);
    }

    @Test
    void millimetresOfErrorInTheOutlineChangeNothingMuch() {
        Findings exact = new TestFloor()
                .slab(Plan.rectangle(0, 0, 5, 4), 0.2)
                .wallsRound(5, 4)
                .findings();
        Findings rough = new TestFloor()
                .slab(Plan.polygon(0, 0.002, 5, -0.002, 5, 4, 0.001, 4), 0.2)
                .wallsRound(5, 4)
                .findings();

        for (Check check : exact.checks()) {
            assertThat(check(rough, check.id()).demand()).as(check.id()).isCloseTo(check.demand(), withinPercentage(5));
        }
    }

    @Test
    void aCantileverNeedsItsWallFixed() {
        Geometry balcony = Plan.rectangle(0, 0, 2, 5);
        assertThat(new TestFloor().slab(balcony, 0.2).wall(0, 0, 0, 5).refusal())
                .contains("tip over", "fixedEdges");

        Findings found = new TestFloor()
                .slab(balcony, 0.2, "fixedEdges=wa*")
                .wall(0, 0, 0, 5)
                .findings();
        assertThat(check(found, "bending.hogging.x").demand()).isCloseTo(Q * 1.9 * 1.9 / 2, withinPercentage(5));
        assertThat(check(found, "shear.oneWay").demand()).isCloseTo(Q * (1.9 - 0.165), withinPercentage(10));
    }

    @Test
    void aSlabOnTwoAdjacentWallsStandsByTwisting() {
        Findings found = new TestFloor()
                .slab(Plan.rectangle(0, 0, 3, 3), 0.2)
                .wall(0, 0, 3, 0)
                .wall(0, 0, 0, 3)
                .findings();

        // Virtual work on the twist w = xy gives a mean twisting moment of q a2 / 8.
        assertThat(check(found, "bending.hogging.x").demand()).isGreaterThan(Q * 9 / 8);
    }

    @Test
    void aBeamIsFlexibleAndHoldsNothingWithoutSupportsOfItsOwn() {
        DoubleFunction<Findings> withBeam = depth -> new TestFloor()
                .slab(Plan.rectangle(0, 0, 10, 6), 0.2)
                .wallsRound(10, 6)
                .beam(5, 0, 5, 6, depth)
                .findings();
        double onWall = check(
                        new TestFloor()
                                .slab(Plan.rectangle(0, 0, 10, 6), 0.2)
                                .wallsRound(10, 6)
                                .wall(5, 0, 5, 6)
                                .findings(),
                        "bending.hogging.x")
                .demand();

        assertThat(check(withBeam.apply(3), "bending.hogging.x").demand() / onWall)
                .isBetween(0.85, 1.0);
        assertThat(withBeam.apply(0.3).effects().maxHoggingKnmPerM()).isLessThan(0.3 * onWall);
        assertThat(withBeam.apply(0.6).effects().totalDesignLoadKn())
                .isCloseTo(60 * Q + 1.35 * 25 * 0.3 * 0.4 * 6, withinPercentage(0.01));
        assertThat(new TestFloor()
                        .slab(Plan.rectangle(0, 0, 5, 6), 0.2)
                        .beam(0, 0, 0, 6, 0.6)
                        .beam(5, 0, 5, 6, 0.6)
                        .refusal())
                .contains("No load path");
    }

    @Test
    void beamsMayRunBeyondTheSlabToTheirColumns() {
        TestFloor floor = new TestFloor()
                .slab(Plan.rectangle(0, 1, 4, 5), 0.2)
                .beam(0, 0.25, 0, 5.75, 1)
                .beam(4, 0.25, 4, 5.75, 1);
        for (int corner = 0; corner < 4; corner++) {
            floor.column(corner % 2 * 4, corner < 2 ? 0 : 6, 0.4, 3, Material.STEEL);
        }

        assertThat(floor.findings().effects().maxSaggingKnmPerM()).isCloseTo(Q * 16 / 8, withinPercentage(6));
    }

    @Test
    void columnsRestrainTheSlabAsTheyDoInAPortalFrame() {
        // A 0.4 m strip on columns of its own width is a plane frame with rigid joints of 0.2 m.
        Findings found = new TestFloor()
                .slab(Plan.rectangle(-0.2, -0.2, 6.2, 0.2), 0.3)
                .column(0, 0, 0.4, 4, Material.CONCRETE)
                .column(6, 0, 0.4, 4, Material.CONCRETE)
                .findings();

        double q = designLoad(0.3);
        double column = 4 * Math.pow(0.4, 3) / 12 / 4;
        double beam = 2 * Math.pow(0.3, 3) / 12 / 5.6;
        double fixedEnd = q * 5.6 * 5.6 / 12;
        double atJoint = fixedEnd + q * 2.8 * 0.2;
        double atFace = fixedEnd - atJoint * beam / (beam + column);
        assertThat(found.effects().maxHoggingKnmPerM()).isCloseTo(atFace, withinPercentage(4));
        assertThat(found.effects().maxSaggingKnmPerM()).isCloseTo(q * 5.6 * 5.6 / 8 - atFace, withinPercentage(3));
    }

    @Test
    void halvingTheMeshLeavesAFlatSlabsDemands() {
        Geometry plan = Plan.difference(Plan.rectangle(-0.3, -0.3, 12.3, 12.3), Plan.rectangle(7.5, 7.5, 9.5, 10));
        TestFloor floor = new TestFloor()
                .slab(plan, 0.25, "bottom=d12@150", "top=d16@125")
                .wall(2, 3, 4, 3);
        for (int i = 0; i < 9; i++) {
            floor.column(6 * (i % 3), 6 * (i / 3), 0.4, 3, Material.CONCRETE);
        }
        Findings coarse = floor.findings();
        Findings fine = floor.meshScale(0.5).findings();

        for (Check check : coarse.checks()) {
            // The slab only just cracks, so its small deflection moves by 6.4 %.
            assertThat(check.demand())
                    .as(check.id())
                    .isCloseTo(
                            check(fine, check.id()).demand(),
                            withinPercentage(check.family().equals("deflection") ? 7 : 5));
        }
    }

    @Test
    void aPieceWithNoSupportStopsItsSlab() {
        Geometry twoPieces = Plan.union(List.of(Plan.rectangle(0, 0, 4, 4), Plan.rectangle(6, 0, 8, 4)));

        assertThat(new TestFloor().slab(twoPieces, 0.2).wallsRound(4, 4).refusal())
                .contains("No load path");
    }
}
