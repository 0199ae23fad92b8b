package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.ifc.extract.Extraction;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Part;
import org.slabcheck.testmodels.Storey;
import org.slabcheck.testmodels.Xyz;

/** What carries a floor. With the built-in loads, a slab of 200 mm has 1.35 (5 + 1.5) + 1.5 x 3 kN/m2. */
class SupportsTest {
    private static final double Q = 13.275;
    private static final Outline BAY = Outline.rectangle(0, 0, 5, 6);

    private final IfcBuilder model = new IfcBuilder();
    private final Storey level = model.storey("Level 1", 3);

    private void walls(double eastTop) {
        level.wall("West", 0, 0, 0, 6, 0.2, 0, 2.8).material("Concrete");
        level.wall("East", 5, 0, 5, 6, 0.2, 0, eastTop).material("Concrete");
    }

    private SlabResult result(String name) {
        return Runs.slab(Runs.check(model, ""), name);
    }

    private List<String> supports() {
        return result("S").supports().stream()
                .map(support -> support.element().name() + " " + support.kind())
                .toList();
    }

    private Effects effects() {
        return Runs.findings(result("S")).effects();
    }

    private List<String> missing(String name) {
        return Runs.findings(result(name)).missing().stream()
                .map(MissingCheck::id)
                .toList();
    }

    /** A slab from a section in the plane of x and z, 6 m long. */
    private Part extruded(String name, double... xz) {
        return level.part("IfcSlab", name, Body.swept(Outline.polygon(xz), new Xyz(0, 6, 0), new Xyz(0, 0, 0)))
                .material("Concrete");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IfcBeam", "IfcMember", "IfcBuildingElementProxy"})
    void wallsAndColumnsAreFoundUnderOtherClasses(String ifcClass) {
        level.slab("S", BAY, 0.2);
        level.part(ifcClass, "A", Body.box(-0.1, 0, 0, 0.1, 6, 2.8)).material("Concrete");
        level.part(ifcClass, "B", Body.box(4.7, 0, 0, 5, 0.3, 2.8)).material("Concrete");
        level.part(ifcClass, "C", Body.box(4.7, 5.7, 0, 5, 6, 2.8)).material("Concrete");
        level.part(ifcClass, "Anchor", Body.box(2, 2, 2.7, 2.05, 2.15, 2.85)).material("Concrete");
        level.part("IfcBuildingElementProxy", "Wall cupboard", Body.box(2, 3, 0, 2.5, 6, 2.8))
                .material("Oak veneer");
        assertThat(supports()).containsExactly("A WALL", "B COLUMN", "C COLUMN");
    }

    @Test
    void rakingLegsPropAFloorAndBracesDoNot() {
        level.slab("S", BAY, 0.2);
        level.wall("West", 0, 0, 0, 6, 0.2, 0, 2.8).material("Concrete");
        for (int y : new int[] {1, 3, 5}) {
            Body leg =
                    Body.swept(Outline.rectangle(-0.15, -0.15, 0.15, 0.15), new Xyz(6.5, y, 0), new Xyz(4.8, y, 2.9));
            level.part("IfcBeam", y == 3 ? "Brace" : "Leg", leg).material("Concrete");
        }
        assertThat(supports()).containsExactly("West WALL", "Leg COLUMN", "Leg COLUMN");
    }

    @Test
    void aWallMayLeaveItsShapeToItsLayers() {
        level.slab("S", BAY, 0.2);
        level.wall("West", 0, 0, 0, 6, 0.2, 0, 2.8).material("Concrete");
        Part east = level.part("IfcWall", "East");
        east.child("IfcBuildingElementPart", "Core", Body.box(4.8, 0, 0, 5, 6, 2.8))
                .material("Concrete");
        east.child("IfcBuildingElementPart", "Lining", Body.box(5, 0, 0, 5.1, 6, 2.8))
                .material("EPS");
        assertThat(supports()).containsExactly("West WALL", "East WALL");
        assertThat(missing("S")).doesNotContain("loading.unreadElements");
    }

    @Test
    void thinUnmarkedWallsAndNamedPartitionsCarryNothing() {
        level.slab("S", BAY, 0.2);
        walls(2.8);
        level.wall("Half brick", 2, 0, 2, 6, 0.11, 0, 2.8).material("Gạch");
        level.wall("Tường ngăn", 3, 0, 3, 6, 0.2, 0, 2.8).material("Gạch");
        level.wall("Marked", 4, 0, 4, 6, 0.15, 0, 2.8)
                .material("Gypsum")
                .property("Pset_WallCommon", "LoadBearing", true);
        assertThat(supports()).containsExactly("West WALL", "East WALL");
    }

    @Test
    void wallsMarkedAsNotBearingCarryAFloorThatHasNothingElseAndAreNamed() {
        level.slab("S", BAY, 0.2);
        for (int x = 0; x <= 5; x += 5) {
            level.wall("W" + x, x, 0, x, 6, 0.3, 0, 2.8)
                    .material("Brick")
                    .property("Pset_WallCommon", "LoadBearing", false);
        }
        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(5));
        assertThat(missing("S")).contains("analysis.assumedSupports");
    }

    @Test
    void unmarkedMasonryIsInfillInAFrameAndBearsWithoutOne() {
        level.slab("S", BAY, 0.2);
        walls(2.8);
        level.wall("Brick", 2.5, 0, 2.5, 6, 0.22, 0, 2.8).material("Brick");
        assertThat(supports()).contains("Brick WALL");
        for (int corner = 0; corner < 4; corner++) {
            level.column("C" + corner, corner % 2 == 0 ? 0.3 : 4.7, corner < 2 ? 0.15 : 5.85, 0.3, 0.3, 0, 2.8);
        }
        assertThat(supports()).doesNotContain("Brick WALL");
    }

    @Test
    void upstandBeamsAndBeamsBesideTheEdgeCarryAndAHiddenOneDoesNot() {
        level.slab("S", BAY, 0.2);
        level.beam("Upstand", 0.15, 0, 0.15, 6, 0.3, 0.8, 3.6).material("Concrete");
        level.beam("Flush", 5.3, 0, 5.3, 6, 0.6, 0.2, 3).material("Concrete");
        level.beam("Hidden", 2.5, 0, 2.5, 6, 0.6, 0.2, 3).material("Concrete");
        for (int corner = 0; corner < 4; corner++) {
            level.column("C" + corner, corner % 2 == 0 ? 0.15 : 5.3, corner < 2 ? 0.15 : 5.85, 0.3, 0.3, 0, 2.8);
        }
        assertThat(supports()).contains("Upstand BEAM", "Flush BEAM").doesNotContain("Hidden BEAM");
        assertThat(effects().totalReactionKn()).isGreaterThan(30 * Q);
    }

    @ParameterizedTest
    @CsvSource({"0.08, 3", "0.3, 2.97", "0, 2.85"})
    void aBalconyHangsOnItsFloorAcrossABreakOrAStep(double gap, double top) {
        level.slab("S", BAY, 0.2);
        walls(2.8);
        level.slab("Outside", Outline.rectangle(5 + gap, 0, 6.5, 6), 0.2).top(top);
        assertThat(effects().totalDesignLoadKn()).isCloseTo(39 * Q, withinPercentage(0.1));
        // The overhang's moment q a2 / 2 lowers the west reaction, and the span's peak is R2 / 2q.
        double reaction = Q * 2.5 - Q * 1.5 * 1.5 / 2 / 5;
        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(reaction * reaction / (2 * Q), withinPercentage(5));
        assertThat(missing("Outside")).contains("detailing.connection");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.75})
    void aSlopingSlabSpansOnPlanWithItsTrueWeight(double slope) {
        double secant = Math.hypot(1, slope);
        double rise = 5 * slope;
        extruded("S", 0, 2.8, 5, 2.8 + rise, 5, 2.8 + rise + 0.2 * secant, 0, 2.8 + 0.2 * secant);
        walls(2.9 + rise);
        level.wall("Too low", 3, 0, 3, 6, 0.2, 0, 2.8).material("Concrete");
        double q = Q + 1.35 * 5 * (secant - 1);
        assertThat(supports()).containsExactly("West WALL", "East WALL");
        assertThat(Runs.input(result("S"), "thicknessMm").value()).isEqualTo("200");
        assertThat(effects().totalDesignLoadKn()).isCloseTo(30 * q, withinPercentage(0.01));
        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(q * 25 / 8, withinPercentage(5));
        assertThat(missing("S").contains("analysis.pitch")).isEqualTo(slope > 0.2);
    }

    @Test
    void downstandsInTheSlabsOwnBodyActAsTheSameBeamsDrawnApart() {
        for (int corner = 0; corner < 4; corner++) {
            level.column("C" + corner, corner % 2 == 0 ? 0.15 : 4.85, corner < 2 ? 0.15 : 5.85, 0.3, 0.3, 0, 2.4);
        }
        Part slab = level.part("IfcSlab", "S", Body.box(0, 0, 2.8, 5, 6, 3));
        double[][] boxes = {{0, 0, 5, 0.3}, {0, 5.7, 5, 6}, {0, 0, 0.3, 6}, {4.7, 0, 5, 6}};
        String bare = model.text();
        slab.body(Body.prism(BAY, 2.4, 2.8, Outline.rectangle(0.3, 0.3, 4.7, 5.7)));
        Effects merged = effects();
        IfcBuilder apart = new IfcBuilder();
        Storey other = apart.storey("Level 1", 3);
        other.slab("S", BAY, 0.2);
        for (int i = 0; i < 4; i++) {
            other.column("C" + i, i % 2 == 0 ? 0.15 : 4.85, i < 2 ? 0.15 : 5.85, 0.3, 0.3, 0, 2.4);
            other.part("IfcBeam", "B" + i, Body.box(boxes[i][0], boxes[i][1], 2.4, boxes[i][2], boxes[i][3], 3));
        }
        Effects expected = Runs.findings(Runs.slab(Runs.check(apart, ""), "S")).effects();
        assertThat(merged.totalDesignLoadKn()).isCloseTo(expected.totalDesignLoadKn(), withinPercentage(0.1));
        assertThat(merged.maxSaggingKnmPerM()).isCloseTo(expected.maxSaggingKnmPerM(), withinPercentage(1));
        assertThat(Runs.slab(Runs.check(bare, ""), "S").supports()).isEmpty();
    }

    @Test
    void wallsThatStopWellShortCarryOnlyAFloorThatHasNothingElse() {
        level.slab("S", BAY, 0.2).top(3.25);
        walls(2.8);
        assertThat(supports()).containsExactly("West WALL", "East WALL");
        assertThat(missing("S")).contains("analysis.assumedSupports");
    }

    @Test
    void aWallWhoseFacesDoNotCloseStillCarriesAndIsNamedOnlyNearIt() {
        level.slab("S", BAY, 0.2);
        level.wall("West", 0, 0, 0, 6, 0.2, 0, 2.8).material("Concrete");
        List<Xyz> corners = new ArrayList<>();
        for (int bits = 0; bits < 8; bits++) {
            corners.add(new Xyz(4.9 + 0.2 * (bits & 1), 3 * (bits & 2), bits < 4 ? 0 : 2.8));
        }
        level.part("IfcWall", "East", Body.brep(corners, new int[] {0, 2, 6, 4}, new int[] {1, 3, 7, 5}, new int[] {
            4, 5, 7, 6
        }));
        level.slab("Far", Outline.rectangle(20, 0, 22, 2), 0.2);
        level.column("C", 21, 1, 0.5, 0.5, 0, 2.8);
        assertThat(supports()).containsExactly("West WALL", "East WALL");
        assertThat(missing("S")).contains("loading.unreadElements");
        assertThat(missing("Far")).doesNotContain("loading.unreadElements");
    }

    @Test
    void aSlabSteeperThan45DegreesSaysSo() {
        extruded("S", 0, 2.8, 5, 8.8, 5, 9.1, 0, 3.1);
        assertThat(result("S").reason().toString()).contains("50°");
    }

    @Test
    void aTaperedSlabHasItsWholeWeight() {
        extruded("S", 0, 2.8, 5, 2.8, 5, 3.1, 0, 3);
        walls(2.8);
        assertThat(effects().totalDesignLoadKn()).isCloseTo(30 * (Q + 1.35 * 25 * 0.05), withinPercentage(0.01));
    }

    @Test
    void theRidgeOfAFoldedRoofHoldsItsTwoSlopes() {
        extruded("S", 0, 2.8, 2.5, 3.8, 2.5, 4, 0, 3);
        extruded("Other", 2.5, 3.8, 5, 2.8, 5, 3, 2.5, 4);
        walls(2.8);
        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(9.0 / 128 * Q * 6.25, withinPercentage(10));
        assertThat(missing("S")).contains("analysis.foldedPlate");
        assertThat(supports()).containsExactly("West WALL");
    }

    @Test
    void aRampDoesNotMakeTwoStoreysOneFloor() {
        level.slab("S", BAY, 0.2);
        walls(9);
        level.wall("Tall", 0, 0, 0, 6, 0.2, 3, 5.8).material("Concrete");
        level.slab("Above", Outline.polygon(0, 0, 5, 0, 5, 6, 17, 6, 17, 9, 0, 9), 0.2)
                .top(6);
        extruded("Ramp", 5, 2.8, 17, 5.8, 17, 6, 5, 3);
        level.slab("Turn", Outline.rectangle(17, 0, 19, 9), 0.2).top(6);
        level.wall("Far", 17, 0, 17, 9, 0.2, 0, 5.8).material("Concrete");
        ModelResult result = Runs.check(model, "");
        assertThat(result.warnings()).isEmpty();
        assertThat(Runs.findings(Runs.slab(result, "S")).effects().totalDesignLoadKn())
                .isNotEqualTo(
                        Runs.findings(Runs.slab(result, "Above")).effects().totalDesignLoadKn());
    }

    @ParameterizedTest
    @CsvSource({"0.1, 2.8", "0.3, 3"})
    void aDropPanelUnderOrThroughTheSlabIsAThickerZoneOfIt(double depth, double top) {
        level.slab("S", BAY, 0.2);
        walls(2.8);
        level.slab("Drop", Outline.rectangle(1.5, 2, 3.5, 4), depth).top(top);
        level.column("C", 2.5, 3, 0.3, 0.3, 0, 2.7);
        StepFile file = StepFile.parse(model.text().getBytes(StandardCharsets.UTF_8), "m.ifc");
        assertThat(Extraction.of(IfcModel.of(file), Settings.none())
                        .floors()
                        .get(0)
                        .slabs())
                .singleElement()
                .satisfies(slab -> assertThat(slab.zones())
                        .extracting(zone -> Math.round(zone.area().getArea()) + " m2 of " + zone.thicknessM())
                        .containsExactly("26 m2 of 0.2", "4 m2 of 0.3"));
        assertThat(supports()).contains("C COLUMN");
    }

    @Test
    void aConcreteWallMarkedAsNotBearingIsNoSilentSupport() {
        level.slab("S", BAY, 0.2);
        for (int x = 0; x <= 5; x += 5) {
            level.wall("W" + x, x, 0, x, 6, 0.3, 0, 2.8)
                    .material("Concrete")
                    .property("Pset_WallCommon", "LoadBearing", true);
        }
        level.wall("Thin", 1.5, 0, 1.5, 6, 0.1, 0, 2.8)
                .material("Concrete")
                .property("Pset_WallCommon", "LoadBearing", false);
        assertThat(supports()).doesNotContain("Thin WALL");
        assertThat(missing("S")).doesNotContain("analysis.assumedSupports");
        level.wall("Thick", 3, 0, 3, 6, 0.2, 0, 2.8)
                .material("Concrete")
                .property("Pset_WallCommon", "LoadBearing", false);
        assertThat(missing("S")).contains("analysis.assumedSupports");
    }
}
