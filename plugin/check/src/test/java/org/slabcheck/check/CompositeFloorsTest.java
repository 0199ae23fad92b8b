package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.result.Table;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.testmodels.DeckFloor;
import org.slabcheck.testmodels.TrcFloor;

/** The project's deck and TRC models and their twins, with one slab of each system worked by hand. */
class CompositeFloorsTest {
    private static final ModelResult DECKS = decks("");
    private static final ModelResult PLANKS = planks("");

    private static String settings(String name) {
        try {
            return Files.readString(Path.of(System.getProperty("project.root"), "test-models", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ModelResult decks(String moreRules) {
        return Runs.check(DeckFloor.model(), settings("deck-floor.yaml") + moreRules);
    }

    private static ModelResult planks(String moreRules) {
        return Runs.check(TrcFloor.model(), settings("trc-floor.yaml") + moreRules);
    }

    private static Check check(SlabResult slab, String id) {
        return Runs.findings(slab).checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static void compare(SlabResult slab, String id, double demand, double resistance) {
        assertThat(check(slab, id).demand()).as(id).isCloseTo(demand, withinPercentage(0.3));
        assertThat(check(slab, id).resistance()).as(id).isCloseTo(resistance, withinPercentage(0.1));
    }

    private static Stream<String> failing(SlabResult slab) {
        return slab.checks().stream().filter(check -> !check.holds()).map(Check::id);
    }

    @Test
    void twoDecksPassAndOneHasItsAxisInTheSheeting() {
        assertThat(Runs.slab(DECKS, "D1 Office").status()).isEqualTo(Status.PASS);
        SlabResult gallery = Runs.slab(DECKS, "D2 Gallery");
        assertThat(gallery.status()).isEqualTo(Status.PASS);
        Check sagging = check(gallery, "bending.sagging.x");
        assertThat(sagging.note().toString()).contains("within the sheeting");
        // Ncf = 453.3 kN against Np = 630. With e = 31.59 and ep = 34.41, z = 47.62 mm and Mpr = 5.258 kNm.
        assertThat(sagging.resistance()).isCloseTo(453.33 * 0.04762 + 5.258, withinPercentage(0.1));
    }

    /**
     * Simple spans of 3 m. The ribs add 28 mm to the 70 of topping and the sheet has 1241 mm2/m, so the slab weighs 2.45
     * + 0.0974 and w = 1.35 x 4.0474 + 1.5 x 11 = 21.964 kN/m2. The sheet's centroid is at 31.58 mm, so dp = 98.42.
     */
    @Test
    void theArchiveFailsInLongitudinalShearAsWorkedByHand() {
        SlabResult archive = Runs.slab(DECKS, "D3 Archive");

        assertThat(Runs.findings(archive).effects().totalReactionKn())
                .isCloseTo(21.964 * 9.15 * 6, withinPercentage(0.01));
        // Np = 420 kN and x = 420 / 17.
        compare(archive, "bending.sagging.x", 21.964 * 9 / 8, 420 * (98.42 - 12.353) / 1000);
        compare(archive, "shear.longitudinal", 21.964 * 1.5, 98.42 / 1.25 * (160 * 1200 / 750e3 + 0.06));
        // b0 = 466.7 mm/m, and the bottom flats have 354.5 mm2/m: v = 0.24 (0.7718 x 30)^(1/3) = 0.6841 MPa.
        compare(archive, "shear.vertical", 21.964 * (1.5 - 0.075 - 0.0984), 0.6841 * 466.7 * 98.42 / 1000);
        // The sheet runs over three spans with 1.5 x (26 x 0.098 + 0.75) = 4.947 kN/m2 on the worst of them.
        compare(archive, "construction.hogging", 9 * (0.1 * 1.35 * 0.0974 + 7.0 / 60 * 4.947), 7);
        compare(archive, "construction.deflection", 0.006884 * 2.6454 * 81 / 151.2 * 1000, 3000 / 180.0);
        assertThat(failing(archive)).containsExactly("shear.longitudinal");
        assertThat(archive.governing().orElseThrow().utilisation()).isCloseTo(1.324, within(0.002));
    }

    @Test
    void theRemedyForTheArchiveWorks() {
        assertThat(check(Runs.slab(DECKS, "D3 Archive"), "shear.longitudinal")
                        .remedy()
                        .orElseThrow()
                        .toString())
                .contains("1.5 mm thick");
        ModelResult twin = decks("  - {match: {name: 'D3*'}, deckThicknessMm: 1.5, deckAreaMm2PerM: 1800}\n");
        assertThat(Runs.slab(twin, "D3 Archive").status()).isEqualTo(Status.PASS);
    }

    /** A stud bears with 3.871 x 20.9 x 1 x 350 = 28.3 kN, but itself takes only 0.7 x 82 kN. */
    @Test
    void studsAnchorASheetInPartialConnection() {
        String rule = "  - {match: {name: 'D3*'}, deckTauRdMpa: 0.1, deckPlasticMomentKnmPerM: 9, deckKMpa: -0.2%s}\n";
        Check loose = check(Runs.slab(decks(rule.formatted("")), "D3 Archive"), "shear.longitudinal");
        Check held = check(
                Runs.slab(
                        decks(rule.formatted(", deckStudMm: 19, deckStudSpacingMm: 300, deckStudEdgeMm: 60")),
                        "D3 Archive"),
                "shear.longitudinal");

        // At Lx = 1.2 m: M = 23.72, Nc = 120 kN, z = 92.8 mm and Mpr = 8.04 kNm.
        assertThat(loose.utilisation()).isCloseTo(23.72 / (120 * 0.0928 + 8.04), within(0.01));
        // The studs add 94.4 kN: z = 90.7 mm and Mpr = 5.51 kNm.
        assertThat(held.utilisation()).isCloseTo(23.72 / (214.4 * 0.0907 + 5.51), within(0.015));
    }

    @Test
    void aPropCuresTheStudio() {
        SlabResult studio = Runs.slab(DECKS, "D4 Studio");
        assertThat(failing(studio))
                .contains("construction.sagging", "construction.deflection")
                .allMatch(id -> id.startsWith("construction."));
        assertThat(check(studio, "construction.sagging").remedy().orElseThrow().toString())
                .contains("props: 1");
        assertThat(check(studio, "construction.deflection").note().toString()).contains("added for ponding");

        assertThat(Runs.slab(decks("  - {match: {name: 'D4*'}, props: 1}\n"), "D4 Studio")
                        .status())
                .isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({
        "deckMMpa, longitudinal shear",
        "deckKMpa, longitudinal shear",
        "deckAreaMm2PerM, deckAreaMm2PerM",
        "props, props 0",
        "top, topX",
        "deckSaggingKnmPerM|deckHoggingKnmPerM, local buckling"
    })
    void aMissingInputNeverPasses(String keys, String named) {
        String settings = settings("deck-floor.yaml").replaceAll("(?m)^ +(" + keys + "):.*\n", "");
        SlabResult office = Runs.slab(Runs.check(DeckFloor.model(), settings), "D1 Office");

        assertThat(office.status()).isEqualTo(Status.PROVISIONAL);
        assertThat(office.reason().toString()).contains(named);
    }

    @Test
    void anAreaThatTheSheetCannotHaveNeverPasses() {
        SlabResult office = Runs.slab(decks("  - {match: {name: 'D1*'}, deckAreaMm2PerM: 1800}\n"), "D1 Office");

        assertThat(office.status()).isEqualTo(Status.PROVISIONAL);
        assertThat(office.reason().toString()).contains("its whole profile has 1241");
    }

    /** The slab has an effective depth of 98 mm. */
    @ParameterizedTest
    @CsvSource({"30, PASS", "90, FAIL", "60, PROVISIONAL"})
    void fireIsCheckedOnlyAsFarAsTheTablesGo(int minutes, Status expected) {
        assertThat(Runs.slab(decks("  - {match: {name: 'D1*'}, fireRating: " + minutes + "}\n"), "D1 Office")
                        .status())
                .isEqualTo(expected);
    }

    /** With 550 MPa on 40 mm of C20/25 the formula gives 34.65 kNm/m and the exact analysis 33.96. */
    @Test
    void aMomentThatOnlyTheFormulaAcceptsIsNamed() {
        SlabResult gallery = Runs.slab(Runs.check(DeckFloor.model(), """
                slabs:
                  - {match: {name: 'D2*'}, overallDepthMm: 91, deckDepthMm: 51, deckPitchMm: 305, deckTopFlatMm: 127, deckBottomFlatMm: 127,
                     deckThicknessMm: 1.5, deckYieldMpa: 550, continuity: simple, superimposedDeadKnM2: 0, imposedKnM2: 34.5}
                """), "D2 Gallery");

        assertThat(check(gallery, "bending.sagging.x").utilisation()).isBetween(0.98, 1.0);
        assertThat(gallery.reason().toString()).contains("exact plastic resistance of 33.96");
    }

    @Test
    void aLightMeshMakesSimpleSpansUnlessContinuityIsAsked() {
        String rule = "  - {match: {name: 'D1*'}, top: d6@200%s}\n";
        SlabResult free = Runs.slab(decks(rule.formatted("")), "D1 Office");
        assertThat(free.status()).isEqualTo(Status.PASS);
        compare(free, "cracking.support", 140, 141.4);

        SlabResult bound = Runs.slab(decks(rule.formatted(", continuity: continuous")), "D1 Office");
        // Ns = 61.47 kN presses 9.45 mm of the ribs, and d = 107.
        compare(bound, "bending.hogging.x", 9 * (0.1 * 5.464 + 7.0 / 60 * 4.5), 61.47 * (107 - 4.79) / 1000);
        assertThat(check(bound, "bending.hogging.x").remedy().orElseThrow().toString())
                .contains("d8@200");
    }

    @Test
    void underTcvnItsLoadsMeetTheSameResistances() {
        ModelResult result =
                Runs.check(DeckFloor.model(), settings("deck-floor.yaml").replace("code: en", "code: tcvn"));
        SlabResult archive = Runs.slab(result, "D3 Archive");

        compare(
                archive,
                "bending.sagging.x",
                (1.1 * 2.5474 + 1.3 * 1.5 + 1.3 * 11) * 9 / 8,
                420 * (98.42 - 12.353) / 1000);
        assertThat(Runs.findings(archive).details().notes().toString()).contains("TCVN 2737", "EN 1994-1-1");
        assertThat(Runs.slab(
                                Runs.check(
                                        TrcFloor.model(),
                                        settings("trc-floor.yaml").replace("code: en", "code: tcvn")),
                                "T1 Flat")
                        .status())
                .isEqualTo(Status.PROVISIONAL);
    }

    /** Two spans of 3 m under 1.35 x (3 + 1) + 1.5 x 2 = 8.4 kN/m2, in modules of 0.3 m with a factor of 0.65. */
    @Test
    void theFlatHoldsAsWorkedByHand() {
        SlabResult flat = Runs.slab(PLANKS, "T1 Flat");

        // 50.27 kN in the bars presses 5.476 mm of fine concrete, whose force lies 0.389 of that above the soffit.
        compare(flat, "bending.hogging.x", 8.4 * 9 / 8, 0.65 * 50.27 * (96 - 0.389 * 5.476) / 300);
        // The end reaction is 3 x (3/8 x 5.4 + 7/16 x 3). The textile ruptures at 37.5 kN, with a lever arm of 106.8
        // mm.
        compare(flat, "bending.sagging.x", 10.0125 * 10.0125 / 16.8, 0.65 * 37.5 * 106.8 / 300);
        // The plank weighs 0.854 and the wet concrete 2.232 kN/m2. Over the prop I = 4.385e6 and y = 44.88 mm.
        compare(flat, "construction.hogging", (0.854 + 2.232 + 0.75) * 1.5 * 1.5 / 8, 4.5 * 4.385e6 / 44.88 / 300e3);
        assertThat(flat.status()).isEqualTo(Status.PROVISIONAL);
        assertThat(flat.reason().toString()).contains("vertical shear", "anchorage", "deflection");
        assertThat(Runs.slab(PLANKS, "Plank 1").status()).isEqualTo(Status.PROVISIONAL);
    }

    @Test
    void theTextileOfTheLoftRuptures() {
        SlabResult loft = Runs.slab(PLANKS, "T2 Loft");
        Check sagging = check(loft, "bending.sagging.x");

        assertThat(sagging.holds()).isFalse();
        assertThat(sagging.note().toString()).contains("textile rupture", "topping");
        Table curve = Runs.findings(loft).details().tables().stream()
                .filter(Table::curve)
                .findFirst()
                .orElseThrow();
        // At failure the textile's strain of 0.0125 lies 110 - 9.1 mm below the axis.
        assertThat((Double) curve.rows().get(curve.rows().size() - 1).get(0))
                .isCloseTo(12.5 / 100.9, withinPercentage(0.1));
    }

    @Test
    void anUnproppedPlankCracks() {
        SlabResult flat = Runs.slab(planks("  - {match: {name: 'T1*'}, props: 0}\n"), "T1 Flat");

        assertThat(failing(flat)).containsExactly("construction.sagging");
        assertThat(check(flat, "construction.sagging").remedy().orElseThrow().toString())
                .contains("props: 1");
    }

    @Test
    void theResistanceFactorIsNeverAssumed() {
        SlabResult flat = Runs.slab(
                Runs.check(TrcFloor.model(), settings("trc-floor.yaml").replaceAll(".*trcResistanceFactor.*\n", "")),
                "T1 Flat");

        assertThat(flat.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(flat.reason().toString()).endsWith("give trcResistanceFactor.");
    }

    @Test
    void bareRoofSheetsAreNoCompositeSlab() {
        String shared = System.getProperty("shared.dir", "");
        assumeFalse(shared.isBlank());
        List<SlabResult> slabs = Pipeline.check(
                        StepFile.read(Path.of(shared, "models", "tekla-precast-hall.ifc")), Settings.none())
                .slabs();

        assertThat(slabs).extracting(slab -> slab.system().orElse("")).doesNotContain("STEEL_DECK");
        assertThat(slabs.stream()
                        .filter(slab -> slab.element().name().equals("STEELDECK"))
                        .map(SlabResult::status))
                .hasSize(18)
                .containsOnly(Status.OUT_OF_SCOPE);
    }
}
