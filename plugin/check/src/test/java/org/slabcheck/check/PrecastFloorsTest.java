package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.slabcheck.check.Runs.check;
import static org.slabcheck.check.Runs.findings;
import static org.slabcheck.check.Runs.input;
import static org.slabcheck.check.Runs.slab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.DoubleTeeHole;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Layer;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.SteelSection;
import org.slabcheck.testmodels.Storey;

/** Hollow-core and double-tee floors, from the IFC file to the verdict. */
class PrecastFloorsTest {
    private static final String CONCRETE = "Concrete C45/55";
    private static final String LOADS = "defaults:\n  superimposedDeadKnM2: 1.5\n  imposedKnM2: 3\n";
    private static final String MAKER = LOADS
            + "  unitWeightKnM2: 3\n  unitInertiaCm4: 65000\n  unitMomentKnm: 100\n  unitServiceMomentKnm: 70\n  unitShearKn: 70\n";
    /** 1.35 (3 + 1.5) + 1.5 x 3 kN/m2 on 1.2 m, over 6.1 m. */
    private static final double MOMENT = 10.575 * 1.2 * 6.1 * 6.1 / 8;

    private final IfcBuilder model = new IfcBuilder();
    private final Storey ground = model.storey("Ground", 0);
    private final Storey first = model.storey("First", 3.2);

    @Test
    void thePublishedFieldGivesThePrintedActions() throws IOException {
        ModelResult result = stored("hollow-core");
        Map<String, List<Double>> printed =
                Map.of("Unit 5", List.of(135.2, 181.2, 76.2), "Unit 6", List.of(132.5, 178.0, 74.8));
        printed.forEach((name, values) -> {
            assertThat(figure(slab(result, name), "serviceMomentKnm")).isCloseTo(values.get(0), withinPercentage(0.2));
            assertThat(figure(slab(result, name), "designMomentKnm")).isCloseTo(values.get(1), withinPercentage(0.2));
            assertThat(figure(slab(result, name), "designShearKn")).isCloseTo(values.get(2), withinPercentage(0.2));
        });
        assertThat(result.slabs()).hasSize(7).allMatch(unit -> unit.status() == Status.PASS);
    }

    @Test
    void aTurnedAndMovedFieldGivesTheSameUtilisations() throws IOException {
        ModelResult turned = check(
                DoubleTeeHole.model().siteRotation(127).siteOffset(41_266, 308_208, 125), file("double-tee-hole.yaml"));
        for (SlabResult unit : stored("double-tee-hole").slabs()) {
            assertThat(slab(turned, unit.element().name())
                            .governing()
                            .orElseThrow()
                            .utilisation())
                    .isCloseTo(unit.governing().orElseThrow().utilisation(), withinPercentage(0.5));
        }
    }

    /** The section has 284 800 mm2, so the load is 1.35 (7.12 + 3.6) + 1.5 x 7.2 kN/m over 12.2 m. */
    @Test
    void doubleTeesExportedAsBeamsPassByTheirStrands() throws IOException {
        ModelResult result = stored("double-tee");
        assertThat(result.slabs())
                .hasSize(4)
                .allMatch(unit ->
                        unit.status() == Status.PASS && findings(unit).system().equals("DOUBLE_TEE"));
        Check bending = named(slab(result, "Unit 2"), "bending.sagging");
        assertThat(bending.demand()).isCloseTo(25.272 * 12.2 * 12.2 / 8, withinPercentage(0.1));
        assertThat(bending.resistance()).isCloseTo(1293.6 * (0.4 - 1293.6 / (2400 * 30) / 2), withinPercentage(0.1));
    }

    @Test
    void averagingAHoleIsAnOptionThatIsNamed() throws IOException {
        Check alone = named(slab(stored("hollow-core-hole"), "Unit 4"), "bending.sagging");
        Check averaged = named(
                slab(
                        check(
                                file("hollow-core-hole.ifc"),
                                file("hollow-core-hole.yaml").replace("defaults:", "defaults:\n  holeAveraging: true")),
                        "Unit 4"),
                "bending.sagging");
        assertThat(alone.holds()).isFalse();
        assertThat(290 - averaged.resistance()).isCloseTo((290 - alone.resistance()) / 3, withinPercentage(3));
        assertThat(averaged.note().toString()).contains("holeAveraging");
    }

    @Test
    void withNeitherValuesNorStrandsTheRequiredResistancesAreReported() {
        walls(0, 6);
        floor("Hollowcore 200", 6);
        SlabResult floor = slab(check(model, LOADS + "  unitWeightKnM2: 3\n"), "Hollowcore 200");
        assertThat(floor.status()).isEqualTo(Status.PROVISIONAL);
        assertThat(floor.reason().toString()).contains("unitMomentKnm 60");
        assertThat(input(floor, "strands").source()).isEqualTo(Source.DESIGNED);
        assertThat(findings(floor).details().notes().toString()).contains("divided into 5 units");
        assertThat(named(floor, "bending.sagging").demand()).isCloseTo(MOMENT, withinPercentage(0.1));
        assertThat(findings(floor).effects().totalReactionKn()).isCloseTo(10.575 * 6.2 * 6, withinPercentage(0.1));
    }

    @Test
    void aSpanThatNoStrandsCouldCarryFails() {
        walls(0, 17);
        floor("Kanaalplaat", 17);
        assertThat(slab(check(model, LOADS), "Kanaalplaat").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void aFloorInOnePieceIsCutAtItsInnerSupports() {
        walls(0, 6);
        wall(12.3, CONCRETE);
        floor("Hohldielen", 12.2);
        SlabResult floor = slab(check(model, MAKER), "Hohldielen");
        assertThat(findings(floor).details().tables().get(0).rows()).hasSize(10);
        assertThat(figure(floor, "designMomentKnm")).isCloseTo(MOMENT, withinPercentage(0.1));
    }

    @Test
    void aUnitDoesNotLeanOnAMasonryWallUnderItsSpan() {
        walls(0, 6);
        wall(3, "Brick");
        units("IfcBuildingElementProxy", -0.1, 6.1);
        SlabResult unit = slab(check(model, MAKER), "HCU 1");
        assertThat(unit.status()).as(unit.reason().toString()).isEqualTo(Status.PASS);
        assertThat(figure(unit, "designMomentKnm")).isCloseTo(MOMENT, withinPercentage(0.1));
    }

    @Test
    void aFillerHasItsShareOfTheMakersValues() {
        walls(0, 6);
        units("IfcSlab", -0.1, 6.1);
        first.part("IfcSlab", "HCU filler", Body.box(-0.1, 3.6, 3, 6.1, 4.2, 3.2))
                .material(CONCRETE);
        assertThat(named(slab(check(model, MAKER), "HCU filler"), "bending.sagging")
                        .resistance())
                .isCloseTo(50, withinPercentage(0.1));
    }

    @Test
    void aShortBearingFailsAndAMissingOneStopsTheCheck() {
        walls(0, 6);
        units("IfcSlab", -0.035, 6.1);
        first.part("IfcSlab", "HCU loose", Body.box(-0.1, 4.8, 3, 5, 6, 3.2)).material(CONCRETE);
        ModelResult result = check(model, MAKER);
        assertThat(named(slab(result, "HCU 1"), "bearing.length")
                        .remedy()
                        .orElseThrow()
                        .toString())
                .contains("60 mm");
        assertThat(slab(result, "HCU loose").status()).isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void aToppingSlabIsWeighedAndSharesTheVerdict() {
        walls(0, 6);
        units("IfcBeam", -0.1, 6.1);
        first.slab("Topping", Outline.rectangle(-0.1, 0, 6.1, 3.6), 0.06)
                .top(3.26)
                .material("Concrete C25/30");
        ModelResult result = check(model, MAKER);
        assertThat(figure(slab(result, "HCU 1"), "designMomentKnm"))
                .isCloseTo(MOMENT * (10.575 + 1.35 * 1.5) / 10.575, withinPercentage(0.1));
        assertThat(input(slab(result, "HCU 1"), "toppingConcrete").value()).isEqualTo("C25/30");
        assertThat(named(slab(result, "Topping"), "shear.interface").holds()).isTrue();
    }

    @Test
    void aToppingThatIsALayerIsWeighedOnce() {
        walls(0, 6);
        first.slab("Floor", Outline.rectangle(-0.1, 0, 6.1, 6), 0.26)
                .top(3.26)
                .layers(new Layer("Concrete C25/30", 0.06), new Layer("Hollow core plank", 0.2));
        assertThat(figure(slab(check(model, MAKER), "Floor"), "designMomentKnm"))
                .isCloseTo(MOMENT * (10.575 + 1.35 * 1.5) / 10.575, withinPercentage(0.1));
    }

    @Test
    void hollowCoresOnASlenderBeamCannotPassWithoutTheMakersFactor() {
        wall(-0.1, CONCRETE);
        first.steelBeam("Beam", 6.075, 0, 6.075, 6, SteelSection.IPE_300, 3);
        ground.column("C1", 6.075, 0.1, 0.3, 0.3, 0, 2.7).material(CONCRETE);
        ground.column("C2", 6.075, 5.9, 0.3, 0.3, 0, 2.7).material(CONCRETE);
        units("IfcSlab", -0.1, 6.1);
        assertThat(findings(slab(check(model, MAKER), "HCU 1")).missing())
                .extracting(MissingCheck::id)
                .containsExactly("shear.flexibleSupport");
        assertThat(slab(check(model, MAKER + "  flexibleShearFactor: 0.5\n"), "HCU 1")
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void anOverhangIsCheckedOrNamed() {
        walls(0, 6);
        units("IfcSlab", -0.1, 9.1);
        assertThat(findings(slab(check(model, MAKER), "HCU 1")).missing())
                .extracting(MissingCheck::id)
                .contains("bending.hogging");
        Check hogging = named(
                slab(check(model, LOADS + "  unitWeightKnM2: 3\n  strands: 7x9.3\n"), "HCU 1"), "bending.hogging");
        assertThat(hogging.demand()).isCloseTo(10.575 * 1.2 * 3 * 3 / 2, withinPercentage(0.1));
        assertThat(hogging.holds()).isFalse();
    }

    @Test
    void tooFewStrandsFailWithARemedyThatHolds() {
        walls(0, 6);
        units("IfcSlab", -0.1, 6.1);
        String remedy = named(slab(check(model, LOADS + "  strands: 4x9.3\n"), "HCU 1"), "bending.sagging")
                .remedy()
                .orElseThrow()
                .toString();
        String strands = remedy.replaceAll(".* (\\d+x9\\.3) .*", "$1");
        assertThat(slab(check(model, LOADS + "  strands: " + strands + "\n"), "HCU 1")
                        .checks())
                .allMatch(Check::holds);
    }

    @Test
    void tcvnGivesTheLoadsAndSaysWhoseRulesResistThem() {
        walls(0, 6);
        units("IfcSlab", -0.1, 6.1);
        SlabResult unit =
                slab(check(model, "code: tcvn\n" + LOADS + "  unitWeightKnM2: 3\n  strands: 7x9.3\n"), "HCU 1");
        assertThat(figure(unit, "designMomentKnm"))
                .isCloseTo(MOMENT * (1.1 * 3 + 1.3 * 1.5 + 1.3 * 3) / 10.575, withinPercentage(0.1));
        assertThat(findings(unit).details().notes().toString()).contains("follow EN 1992-1-1");
    }

    @Test
    void coresThatDoNotFitAreNamed() {
        walls(0, 6);
        units("IfcSlab", -0.1, 6.1);
        SlabResult unit = slab(check(model, LOADS + "  coreHeightMm: 250\n"), "HCU 1");
        assertThat(unit.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(unit.reason().toString()).contains("coreHeightMm");
    }

    private void walls(double from, double to) {
        wall(from - 0.1, CONCRETE);
        wall(to + 0.1, CONCRETE);
    }

    private void wall(double x, String material) {
        ground.wall("Wall " + x, x, 0, x, 6, 0.2, 0, 3).material(material);
    }

    private void floor(String name, double clear) {
        first.slab(name, Outline.rectangle(-0.1, 0, clear + 0.1, 6), 0.2).material(CONCRETE);
    }

    private void units(String ifcClass, double from, double to) {
        for (int i = 0; i < 3; i++) {
            first.part(ifcClass, "HCU " + i, Body.box(from, 1.2 * i, 3, to, 1.2 * (i + 1), 3.2))
                    .material(CONCRETE);
        }
    }

    private static ModelResult stored(String name) throws IOException {
        return check(file(name + ".ifc"), file(name + ".yaml"));
    }

    private static String file(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("project.root"), "test-models", name));
    }

    private static Check named(SlabResult slab, String id) {
        return findings(slab).checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static double figure(SlabResult slab, String id) {
        return findings(slab).details().figures().stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
