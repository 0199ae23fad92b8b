package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Layer;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Part;
import org.slabcheck.testmodels.Slab;
import org.slabcheck.testmodels.Step;
import org.slabcheck.testmodels.Storey;
import org.slabcheck.testmodels.Xyz;

/** What an element is taken for. Two walls, 5 m apart, stand on the ground and reach 2.8 m. */
class ScopeTest {
    private static final Outline BAY = Outline.rectangle(0, 0, 5, 6);

    private final IfcBuilder model = new IfcBuilder();
    private final Storey ground = model.storey("Level 0", 0);
    private final Storey level = model.storey("Level 1", 3);

    ScopeTest() {
        ground.wall("West", 0, 0, 0, 6, 0.2, 0, 2.8).material("Concrete");
        ground.wall("East", 5, 0, 5, 6, 0.2, 0, 2.8).material("Concrete");
    }

    private SlabResult result(String name) {
        return Runs.slab(Runs.check(model, ""), name);
    }

    private void assertOut(String name, String reason) {
        SlabResult result = result(name);
        assertThat(result.status()).as(result.reason().toString()).isEqualTo(Status.OUT_OF_SCOPE);
        assertThat(result.reason().toString()).contains(reason);
    }

    private String thickness(String name) {
        return Runs.input(result(name), "thicknessMm").value();
    }

    @ParameterizedTest
    @CsvSource({
        "Floor finish, 0.1, , true, false",
        "Sàn hoàn thiện, 0.1, , , false",
        "Generic, 0.05, , false, false",
        "Generic, 0.1, , false, true",
        "Generic, 0.06, , , true",
        "Slab with power float finish, 0.15, Concrete, false, true",
        "Ceiling over ground floor, 0.2, , false, true",
        "Decke Treppenhaus, 0.2, , , true",
        "Generic, 0.2, Estrich, true, false"
    })
    void noSingleSignMakesAFinish(
            String name, double depth, @Nullable String material, @Nullable Boolean flag, boolean isFloor) {
        Slab slab = level.slab(name, BAY, depth).top(2.8 + depth);
        Optional.ofNullable(material).ifPresent(slab::material);
        Optional.ofNullable(flag).ifPresent(value -> slab.property("Pset_SlabCommon", "LoadBearing", value));
        assertThat(result(name).findings().isPresent()).isEqualTo(isFloor);
    }

    @Test
    void theScopeKeyOverridesBothWays() {
        level.slab("Raft", BAY, 0.2);
        assertOut("Raft", "foundation");
        assertThat(Runs.slab(Runs.check(model, "slabs: [{match: {name: Raft}, scope: floor}]"), "Raft")
                        .findings())
                .isPresent();
        level.slab("Other", BAY, 0.2).top(9).property("SlabCheck_Input", "scope", "ignore");
        assertOut("Other", "SlabCheck_Input.scope");
    }

    @Test
    void aStoreyUnderASlabOutweighsItsType() {
        ground.slab("Base", BAY, 0.2).predefinedType("BASESLAB");
        level.slab("Mistyped", BAY, 0.2).predefinedType("BASESLAB");
        assertOut("Base", "base slab");
        assertThat(thickness("Mistyped")).isEqualTo("200");
    }

    @Test
    void aBuildUpIsAFinishEvenIfItIsThickerOrFloats() {
        level.slab("Structure", BAY, 0.2).material("Concrete");
        level.slab("Thick", Outline.rectangle(0, 0, 5, 3), 0.25).top(3.25);
        level.slab("Raised", Outline.rectangle(0, 3, 5, 6), 0.1).top(3.3);
        assertOut("Thick", "lies on Structure");
        assertOut("Raised", "lies on Structure");
    }

    @Test
    void stairsAndPilesAreToldByTheirShapes() {
        Outline steps = Outline.polygon(
                0, 0, 0.3, 0, 1.5, 0.72, 1.5, 0.9, 1.2, 0.9, 1.2, 0.72, 0.9, 0.72, 0.9, 0.54, 0.6, 0.54, 0.6, 0.36, 0.3,
                0.36, 0.3, 0.18, 0, 0.18);
        level.part("IfcSlab", "A", Body.swept(steps, new Xyz(10, 0, 0), new Xyz(11, 0, 0)))
                .material("Concrete");
        level.part("IfcSlab", "B", Body.box(20, 0, -8, 20.9, 0.9, 0)).material("Concrete");
        assertOut("A", "steps");
        assertOut("B", "pile");
    }

    @ParameterizedTest
    @CsvSource({"0.12, false", "0.25, true"})
    void aSlabOnFoundationWallsIsSuspendedOnlyIfItCouldSpan(double depth, boolean suspended) {
        ground.slab("Lowest", BAY, depth);
        ground.wall("Under West", 0, 0, 0, 6, 0.3, -1.2, -depth).material("Concrete");
        ground.wall("Under East", 5, 0, 5, 6, 0.3, -1.2, -depth).material("Concrete");
        assertThat(result("Lowest").status() != Status.OUT_OF_SCOPE).isEqualTo(suspended);
    }

    @Test
    void anUpperFloorWithNothingUnderItIsNotOnTheGround() {
        level.slab("Upper", Outline.rectangle(20, 0, 25, 6), 0.2);
        level.wall("On it", 21, 0, 21, 6, 0.2, 3, 6);
        ground.slab("Terrace", Outline.rectangle(30, 0, 35, 6), 0.2);
        assertThat(result("Upper").status()).isEqualTo(Status.NOT_CHECKED);
        assertOut("Terrace", "ground level");
    }

    @Test
    void ofASlabPartlyOverACellarOnlyThatPartIsAnalysed() {
        ground.slab("Partly", Outline.rectangle(0, 0, 15, 6), 0.2);
        ground.wall("Cellar West", 0, 0, 0, 6, 0.2, -3, -0.2).material("Concrete");
        ground.wall("Cellar East", 5, 0, 5, 6, 0.2, -3, -0.2).material("Concrete");
        Findings findings = Runs.findings(result("Partly"));
        assertThat(findings.effects().maxSaggingKnmPerM()).isCloseTo(13.275 * 25 / 8, withinPercentage(5));
        assertThat(findings.missing()).extracting(MissingCheck::id).contains("analysis.partOnGround");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IfcBeam", "IfcBuildingElementProxy", "IfcPlate", "IfcRoof"})
    void aConcretePlateIsAFloorUnderAnyClass(String ifcClass) {
        level.part(ifcClass, "P1", Body.box(0, 0, 2.8, 5, 6, 3)).material("C30/37");
        assertThat(thickness("P1")).isEqualTo("200");
        assertThat(result("P1").supports()).hasSize(2);
    }

    @Test
    void aBandBeamAndATableAreNoFloors() {
        level.slab("S", BAY, 0.2);
        level.beam("Band", 0, 3, 5, 3, 2, 0.35, 3).material("Concrete");
        level.part("IfcBuildingElementProxy", "Table", Body.box(1, 1, 0.6, 4, 3, 0.7));
        assertThat(Runs.check(model, "").slabs())
                .extracting(slab -> slab.element().name())
                .containsExactly("S");
    }

    @Test
    void theStructuralLayerIsFoundAmongFillAndUnnamedLayers() {
        Slab slab = level.slab("S", BAY, 0.3).top(3.1);
        slab.layers(new Layer("Tiles", 0.02), new Layer("Lightweight concrete", 0.08), new Layer("Concrete", 0.2));
        assertThat(thickness("S")).isEqualTo("200");
        slab.layers(new Layer("Screed", 0.07), new Layer("EPS", 0.05), new Layer("Default floor", 0.18));
        assertThat(thickness("S")).isEqualTo("180");
        slab.layers(new Layer("Concrete", 0.06), new Layer("CLT", 0.24));
        assertOut("S", "not concrete");
    }

    @Test
    void materialsWithNoThicknessesLeaveTheConcretesDepthOpen() {
        level.slab("S", BAY, 0.2).material("Screed", "Concrete");
        assertThat(Runs.findings(result("S")).missing())
                .extracting(MissingCheck::id)
                .contains("materials.layers");
    }

    @Test
    void theSlabOverTheGroundFloorMayBelongToItsStorey() {
        model.storey("Ground floor", 0)
                .slab("Over", Outline.rectangle(20, 0, 25, 6), 0.2)
                .top(3);
        assertThat(result("Over").status()).isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void aSlabDrawnTwiceSharesTheVerdictAndIsWeighedOnce() {
        level.slab("S", BAY, 0.2);
        level.slab("Twin", BAY, 0.2);
        assertThat(Runs.findings(result("Twin")).effects().totalDesignLoadKn())
                .isCloseTo(30 * 13.275, withinPercentage(0.01));
        assertThat(Runs.check(model, "").warnings()).singleElement().asString().contains("Twin", "duplicate");
    }

    @Test
    void onlyTheSlabThatATendonRunsInIsRefused() {
        level.slab("S", BAY, 0.2);
        level.slab("Stressed", Outline.rectangle(10, 0, 20, 6), 0.2);
        Part tendon = level.part("IfcTendon", "T1", Body.cylinder(0.02, new Xyz(10, 3, 2.9), new Xyz(20, 3, 2.9)));
        tendon.attributes(out -> Collections.nCopies(9, Step.UNSET));
        assertThat(result("Stressed").reason().toString()).contains("tendon T1");
        assertThat(result("S").findings()).isPresent();
        level.part("IfcTendon", "T2").attributes(out -> Collections.nCopies(9, Step.UNSET));
        assertThat(result("S").reason().toString()).contains("tendon T2");
    }

    @Test
    void aMeshStandsInForAShapeThatCannotBeEvaluatedAndIsNamed() {
        level.slab("S", BAY, 0.123);
        StepFile file =
                StepFile.parse(model.text().replace(",0.123)", ",'deep')").getBytes(StandardCharsets.UTF_8), "m.ifc");
        List<Point3> corners = new ArrayList<>();
        for (char corner : "021123456576014154263367046062135375".toCharArray()) {
            int bits = corner - '0';
            corners.add(new Point3(5 * (bits & 1), 3 * (bits & 2), bits < 4 ? 2.8 : 3));
        }
        SlabResult result = Runs.slab(Pipeline.check(file, Settings.none(), element -> corners, share -> {}), "S");
        assertThat(result.geometry().orElseThrow().volumeM3()).isCloseTo(6, within(1e-9));
        assertThat(Runs.input(result, "shape").value()).isEqualTo("mesh");
    }
}
