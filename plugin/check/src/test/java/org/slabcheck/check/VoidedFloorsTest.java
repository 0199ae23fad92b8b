package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.result.Table;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Storey;
import org.slabcheck.testmodels.VoidedFlatSlab;
import org.slabcheck.testmodels.VoidedFlatSlabShear;
import org.slabcheck.testmodels.Waffle;
import org.slabcheck.testmodels.WaffleShear;

/** Voided, waffle and ribbed slabs, from the IFC to the verdict. The expected values are worked by hand. */
class VoidedFloorsTest {
    private static final String EN = """
            defaults: {concrete: C30/37, steel: B500B, coverMm: 25, superimposedDeadKnM2: 1.5, imposedKnM2: 2.0}
            """;
    private static final String TCVN = """
            code: tcvn
            defaults: {concrete: B30, steel: CB400-V, coverMm: 25, superimposedDeadKnM2: 1.5, imposedKnM2: 2.0}
            """;
    private static final String RIBS = "ribSpacingMm: 600, ribWidthMm: 150, topFlangeMm: 60";

    private static SlabResult committed(IfcBuilder model, String name) throws IOException {
        Path settings = Path.of(System.getProperty("project.root"), "test-models", name + ".yaml");
        return Runs.slab(Runs.check(model, Files.readString(settings)), "S1");
    }

    /** 4 m wide and 300 mm deep, with 6 m along y between the centres of two walls. */
    private static SlabResult strip(String type, String code, String rule) {
        IfcBuilder model = new IfcBuilder();
        Storey level = model.storey("Level 1", 3);
        level.wall("W1", 0, 0, 4, 0, 0.2, 0, 2.7).material("Concrete");
        level.wall("W2", 0, 6, 4, 6, 0.2, 0, 2.7).material("Concrete");
        level.slab("S1", Outline.rectangle(0, -0.1, 4, 6.1), 0.3).typeName(type).material("Concrete");
        return Runs.slab(
                Runs.check(model, code + (rule.isEmpty() ? "" : "slabs: [{match: {name: S1}, " + rule + "}]")), "S1");
    }

    private static Check check(SlabResult slab, String id) {
        return Runs.findings(slab).checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> failing(SlabResult slab) {
        return Runs.findings(slab).checks().stream()
                .filter(check -> !check.holds())
                .map(Check::id)
                .toList();
    }

    private static double figure(SlabResult slab, String id) {
        return Runs.findings(slab).details().figures().stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static Optional<Table> table(SlabResult slab, String id) {
        return Runs.findings(slab).details().tables().stream()
                .filter(table -> table.id().equals(id))
                .findFirst();
    }

    @Test
    void thePublishedWaffleHasTheRibMomentsOfTheGrillage() throws IOException {
        SlabResult slab = committed(Waffle.model(), "waffle");

        assertThat(check(slab, "bending.sagging.x").demand()).isCloseTo(66.612, withinPercentage(5));
        assertThat(check(slab, "bending.sagging.y").demand()).isCloseTo(129.52, withinPercentage(5));
        assertThat(check(slab, "bending.sagging.y").unit()).isEqualTo("kNm/rib");
        // 3d25 at d = 454.5 pull 640 kN, on a block of 25.6 mm in the flange.
        assertThat(check(slab, "bending.sagging.y").resistance())
                .isCloseTo(640.3 * (0.4545 - 0.0128), withinPercentage(0.5));
        assertThat(slab.status()).isEqualTo(Status.PROVISIONAL);
        assertThat(Runs.findings(slab).missing()).extracting(MissingCheck::id).containsExactly("detailing.proportions");
        assertThat(table(slab, "handMethods").orElseThrow().rows()).hasSize(5);
    }

    @Test
    void theWafflesTwinFailsInRibShearAndLinksCureIt() throws IOException {
        SlabResult slab = committed(WaffleShear.model(), "waffle-shear");

        assertThat(failing(slab)).containsExactly("shear.rib.y");
        assertThat(check(slab, "shear.rib.y").remedy().orElseThrow().toString()).contains("links 2d", "solidStripMm");
    }

    @Test
    void theVoidedFlatSlabPassesWithItsTrueWeight() throws IOException {
        SlabResult slab = committed(VoidedFlatSlab.model(), "voided-flat-slab");

        double weight = 25 * (16.6 * 16.6 * 0.32 - 880 * 0.41 * 0.41 * 0.2);
        assertThat(slab.status()).as(slab.reason().toString()).isEqualTo(Status.PASS);
        assertThat(figure(slab, "selfWeightKn")).isCloseTo(weight, withinPercentage(0.1));
        assertThat(Runs.findings(slab).effects().totalReactionKn())
                .isCloseTo(1.35 * weight + (1.35 + 1.5 * 2) * 16.6 * 16.6, withinPercentage(0.1));
        assertThat((Double)
                        table(slab, "equivalents").orElseThrow().rows().get(0).get(1))
                .isCloseTo(297.04, within(0.1));
        assertThat(slab.checks())
                .extracting(Check::id)
                .contains("punching.perimeter", "bending.hogging.x.solid", "bending.topFlange", "deflection.longTerm");
    }

    @Test
    void theVoidedTwinFailsInRibShearAtNoLessThanStaticsAsks() throws IOException {
        SlabResult slab = committed(VoidedFlatSlabShear.model(), "voided-flat-slab-shear");

        // The middle column takes at least a quarter of the floor. What lies outside 2.7 m square crosses the ribs
        // there.
        double outside = Runs.findings(slab).effects().totalDesignLoadKn() / 4 - 15.2 * 2.7 * 2.7;
        assertThat(failing(slab)).containsExactly("shear.rib.x", "shear.rib.y");
        assertThat(check(slab, "shear.rib.x").demand()).isGreaterThan(0.5 * outside / (4 * 2.7));
        assertThat(figure(slab, "solidHeadNeededMm")).isBetween(1500.0, 3000.0);
    }

    @Test
    void theHeadsThatTheVoidedTwinAsksForCureIt() throws IOException {
        Path file = Path.of(System.getProperty("project.root"), "test-models", "voided-flat-slab-shear.yaml");
        double reach = figure(committed(VoidedFlatSlabShear.model(), "voided-flat-slab-shear"), "solidHeadNeededMm");

        SlabResult cured = Runs.slab(
                Runs.check(VoidedFlatSlabShear.model(), Files.readString(file) + "    solidHeadMm: " + reach), "S1");

        assertThat(cured.status()).as(cured.reason().toString()).isEqualTo(Status.PASS);
    }

    @Test
    void solidStripsThatNobodyGivesAreDesignedAndKeepTheSlabFromPassing() {
        String rule =
                "ribSpacingMm: 600, ribWidthMm: 100, topFlangeMm: 60, bottomFlangeMm: 60, bottom: d12@125, top: d10@200, imposedKnM2: 7";
        SlabResult open = strip("Voided", EN, rule);
        SlabResult none = strip("Voided", EN, rule + ", solidStripMm: 0");

        assertThat(failing(none)).containsExactly("shear.rib.y");
        assertThat(open.status()).as(open.reason().toString()).isEqualTo(Status.PROVISIONAL);
        assertThat(Runs.input(open, "solidStripMm").source()).isEqualTo(Source.DESIGNED);
    }

    @Test
    void ribsThatNoBarsCanSaveAreToldTheirDepth() {
        SlabResult slab = strip("Ribbed", EN, RIBS + ", imposedKnM2: 25, solidStripMm: 0");

        assertThat(slab.status()).isEqualTo(Status.FAIL);
        assertThat(slab.checks())
                .filteredOn(check -> !check.holds())
                .allMatch(check -> check.remedy().isPresent());
        assertThat(check(slab, "deflection.longTerm").remedy().orElseThrow().toString())
                .contains("ribBottomY");
    }

    @Test
    void aThinToppingFailsUnderAWheelAndNarrowRibsInAFire() {
        SlabResult slab = strip(
                "Ribbed",
                EN,
                "ribSpacingMm: 900, ribWidthMm: 100, topFlangeMm: 40, ribBottom: 1d25, top: d6@250, category: F, fireRating: REI 120");

        assertThat(failing(slab)).contains("bending.topFlange", "fire.thickness", "fire.ribWidth");
    }

    @Test
    void oneWayRibsAreSimpleBeams() {
        SlabResult slab = strip("Ribbed 300", EN, RIBS + ", ribDirection: Y, ribBottom: 2d16, top: d6@200");

        double onRib = 0.6 * (1.35 * (25 * (0.06 + 0.24 * 0.25) + 1.5) + 1.5 * 2);
        assertThat(slab.system()).contains("RIBBED");
        assertThat(check(slab, "bending.sagging.y").demand()).isCloseTo(onRib * 36 / 8, withinPercentage(4));
        assertThat(check(slab, "shear.rib.y").demand()).isCloseTo(onRib * (3 - 0.1 - 0.265), withinPercentage(4));
        // d = 267, k = 1.865 and rho = 1.004 %.
        assertThat(check(slab, "shear.rib.y").resistance())
                .isCloseTo(0.12 * 1.865 * Math.cbrt(30.12) * 150 * 0.267, withinPercentage(0.5));
        // Under 3.06 kN/m with phi = 2.6, load and shrinkage give 7 + 3 mm uncracked and 14 + 9 mm cracked all along.
        assertThat(check(slab, "deflection.longTerm").demand()).isBetween(10.0, 23.0);
        assertThat(table(slab, "handMethods")).isEmpty();
    }

    @Test
    void ribsThatRunBesideTheirWallsLeaveTheToppingToFail() {
        SlabResult slab = strip("Ribbed 300", EN, RIBS + ", ribDirection: X, ribBottom: 2d16, top: d6@200");

        assertThat(failing(slab)).contains("bending.sagging.y");
    }

    @Test
    void tcvnTakesHalfTheTensileStrengthOnTheWebAndAsksForLinksInDeepRibs() {
        SlabResult slab = strip("Sàn sườn", TCVN, RIBS + ", ribDirection: Y, ribBottom: 2d18, top: d6@200");

        assertThat(check(slab, "shear.rib.y").resistance())
                .isBetween(0.9 * 0.5 * 1.15 * 150 * 0.266, 0.5 * 1.15 * 150 * 0.2661);
        assertThat(Runs.findings(slab).missing()).extracting(MissingCheck::id).contains("detailing.links");
    }

    @Test
    void withNoBarsGivenTheyAreDesignedUnderBothCodes() {
        for (String code : List.of(EN, TCVN)) {
            SlabResult slab = strip("Ribbed 300", code, RIBS);

            assertThat(slab.status()).as(slab.reason().toString()).isEqualTo(Status.PROVISIONAL);
            assertThat(Runs.input(slab, "ribBottomY").source()).isEqualTo(Source.DESIGNED);
            assertThat(Runs.input(slab, "ribDirection").source()).isEqualTo(Source.DEFAULT);
        }
    }

    @Test
    void spheresRestOnTheUsualShearFactorUntilTheProductsIsGiven() {
        String spheres = "voidDiameterMm: 180, ribSpacingMm: 200, bottomFlangeMm: 60, bottom: d12@125, top: d10@200";
        SlabResult usual = strip("Bubble deck", EN, spheres);
        SlabResult approved = strip("Bubble deck", EN, spheres + ", voidShearFactor: 0.6");

        assertThat(Runs.input(usual, "voidShearFactor").source()).isEqualTo(Source.DEFAULT);
        assertThat(approved.status()).as(approved.reason().toString()).isEqualTo(Status.PASS);
        assertThat(check(approved, "shear.rib.y").resistance()
                        / check(usual, "shear.rib.y").resistance())
                .isCloseTo(1.2, within(1e-6));
        assertThat(figure(usual, "concreteSavedM3"))
                .isCloseTo(4 * 5.8 * Math.PI / 6 * Math.pow(0.18, 3) / 0.04, withinPercentage(0.5));
    }

    @Test
    void tubesAreWeakerAcrossThanAlong() {
        String tubes =
                "voidShape: tube, voidDiameterMm: 200, ribSpacingMm: 300, topFlangeMm: 50, solidStripMm: 0, bottom: d12@125, top: d10@200, ribDirection: ";
        SlabResult along = strip("Voided", EN, tubes + "Y");
        SlabResult across = strip("Voided", EN, tubes + "X");

        assertThat(along.status()).as(along.reason().toString()).isEqualTo(Status.PASS);
        assertThat(check(across, "shear.across.y").resistance())
                .isLessThanOrEqualTo(check(along, "shear.rib.y").resistance() / 0.3 + 1e-6);
        assertThat(check(across, "deflection.longTerm").demand())
                .isGreaterThan(check(along, "deflection.longTerm").demand());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Voided 300 | ''                                                           | bottomFlangeMm, topFlangeMm, ribSpacingMm, ribWidthMm
            Waffle 300 | 'ribSpacingMm: 900'                                          | give topFlangeMm, ribWidthMm
            Floor 300  | 'system: ribbed, topFlangeMm: 50'                            | give ribSpacingMm, ribWidthMm
            Waffle 300 | 'ribSpacingMm: 600, ribWidthMm: 600, topFlangeMm: 50'        | Correct ribSpacingMm
            Voided 300 | 'topFlangeMm: 60, voidHeightMm: 200, bottomFlangeMm: 60'     | depth of 300 mm
            """)
    void missingOrImpossibleDimensionsAreNamed(String type, String rule, String reason) {
        SlabResult slab = strip(type, EN, rule);

        assertThat(slab.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(slab.reason().toString()).contains(reason);
        assertThat(slab.system()).isPresent().get().isNotEqualTo("SOLID");
    }

    @Test
    void aRuleOverrulesTheDrawnRibsAndADefaultDoesNot() {
        String defaults = "defaults: {ribWidthMm: 300, solidStripMm: 2000}\n";
        SlabResult drawn = Runs.slab(Runs.check(Waffle.model(), defaults), "S1");
        SlabResult ruled = Runs.slab(Runs.check(Waffle.model(), "slabs: [{match: {name: S1}, ribWidthMm: 300}]"), "S1");

        assertThat(figure(drawn, "concreteSavedM3")).isCloseTo(48 * 1.3 * 1.3 * 0.43, withinPercentage(0.1));
        assertThat(figure(ruled, "concreteSavedM3")).isCloseTo(48 * 1.2 * 1.2 * 0.43, withinPercentage(0.5));
    }

    @Test
    void thePublicModelsAreAWaffleAndRibbedFloors() {
        String shared = System.getProperty("shared.dir", "");
        assumeFalse(shared.isBlank());

        SlabResult waffle = Runs.slab(
                Pipeline.check(StepFile.read(Path.of(shared, "models", "cypecad-waffle.ifc")), Settings.none()),
                "Paño 1 (30 cm)");
        ModelResult ribbed =
                Pipeline.check(StepFile.read(Path.of(shared, "models", "revit-it-ribbed.ifc")), Settings.none());

        assertThat(waffle.system()).contains("WAFFLE");
        assertThat(waffle.status()).isEqualTo(Status.PROVISIONAL);
        assertThat(figure(waffle, "selfWeightKn"))
                .isCloseTo(25 * (33.805 - 645 * 0.195 * 0.595 * 0.25), withinPercentage(0.5));
        assertThat(ribbed.slabs())
                .filteredOn(slab -> slab.element().name().contains("Latero")
                        && slab.geometry().isPresent())
                .isNotEmpty()
                .allMatch(slab -> slab.system().equals(Optional.of("RIBBED"))
                        && slab.reason().toString().contains("ribSpacingMm"));
    }
}
