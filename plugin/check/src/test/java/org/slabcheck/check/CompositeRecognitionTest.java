package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.DeckFloor;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Layer;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Part;
import org.slabcheck.testmodels.Schema;
import org.slabcheck.testmodels.Storey;
import org.slabcheck.testmodels.Trapezoid;
import org.slabcheck.testmodels.TrcFloor;
import org.slabcheck.testmodels.Xyz;

/** The ways in which a model can show a composite floor, with no settings to help. */
class CompositeRecognitionTest {
    private static final String CONCRETE = "Concrete C30/37";
    private static final Outline PLAN = Outline.rectangle(0, 0, 9, 6);
    private static final double SOFFIT = 3.37;

    /** 98 mm of concrete and a sheet of 1 mm, with the built-in loads, on 54 m2. */
    private static final double LOAD_KN = 54 * (1.35 * (2.5474 + 1.5) + 4.5);

    private final IfcBuilder model = new IfcBuilder();
    private final Storey storey = DeckFloor.frame(model, 1, 0.13, 3);

    private static Body along(Outline section, double y, Outline... holes) {
        return Body.swept(section, new Xyz(0, y, SOFFIT), new Xyz(9, y, SOFFIT), holes);
    }

    private void sheets(String ifcClass, String name, String material, Trapezoid profile, int ribs) {
        for (double y = 0; y < 5.99; y += ribs * profile.pitch()) {
            storey.part(ifcClass, name, along(profile.sheet(ribs, 0.001), y)).material(material);
        }
    }

    private SlabResult slab() {
        return Runs.slab(Runs.check(model, ""), "S");
    }

    private static String values(SlabResult slab, String... keys) {
        return Arrays.stream(keys)
                .map(key -> Runs.input(slab, key))
                .map(input -> input.source() == Source.MODEL ? input.value() : "-")
                .collect(Collectors.joining(" "));
    }

    private static String profile(SlabResult slab) {
        assertThat(slab.system()).as(slab.reason().toString()).contains("STEEL_DECK");
        assertThat(slab.status()).as(slab.reason().toString()).isEqualTo(Status.PROVISIONAL);
        return values(
                slab,
                "thicknessMm",
                "deckDepthMm",
                "deckPitchMm",
                "deckTopFlatMm",
                "deckBottomFlatMm",
                "deckThicknessMm",
                "deckYieldMpa",
                "spanDirection");
    }

    private static double load(SlabResult slab) {
        return Runs.findings(slab).effects().totalDesignLoadKn();
    }

    @ParameterizedTest
    @CsvSource({
        "IfcPlate, P1, Steel S320GD, 0.07, 320", "IfcBeam, STEELDECK, '', 0.13, -",
                "IfcBeam, B, STEEL/S350GD, 0.07, 350",
        "IfcSlab, Metal deck, Steel, 0.07, -", "IfcBuildingElementProxy, Tôn sàn, Thép, 0.13, -",
                "IfcMember, M, Steel, 0.07, -"
    })
    void aSheetOfAnyClassGivesItsProfile(String ifcClass, String name, String material, double slabM, String strength) {
        model.siteRotation(31).unit(LengthUnit.FOOT).schema(Schema.IFC2X3);
        storey.slab("S", PLAN, slabM).material(CONCRETE);
        sheets(ifcClass, name, material, DeckFloor.PROFILE, 2);
        SlabResult slab = slab();

        assertThat(profile(slab)).isEqualTo("130 60 300 130 110 1 " + strength + " X");
        assertThat(load(slab)).isCloseTo(LOAD_KN, withinPercentage(0.1));
    }

    @Test
    void aReEntrantSheetIsMeasured() {
        storey.slab("S", PLAN, 0.13).material(CONCRETE);
        sheets("IfcPlate", "P", "Steel", new Trapezoid(0.15, 0.038, 0.138, 0.051), 4);

        assertThat(profile(slab())).isEqualTo("130 51 150 38 138 1 - X");
    }

    @Test
    void theUndersideAloneIsEnoughAndAnOpeningDoesNotHideIt() {
        storey.part("IfcSlab", "S", along(DeckFloor.PROFILE.concrete(20, 0.13), 0))
                .material(CONCRETE)
                .opening(Body.box(4.3, 2.8, 3, 4.7, 3.1, 4));

        assertThat(profile(slab())).isEqualTo("130 60 300 130 110 - - X");
    }

    @Test
    void aRecessInAProfiledSlabIsASectionOfItsOwn() {
        storey.part("IfcSlab", "S", along(DeckFloor.PROFILE.concrete(20, 0.13), 0))
                .material(CONCRETE)
                .recess(Body.box(3.5, 1.5, 3.465, 5.5, 3.9, 4));

        assertThat(slab().checks())
                .filteredOn(check -> !check.holds())
                .extracting(Check::id)
                .contains("detailing.topping");
        assertThat(values(slab(), "thicknessMm", "deckDepthMm")).isEqualTo("130 60");
    }

    @Test
    void aRuleWithADeckMakesADeckButTheDefaultsDoNot() {
        storey.slab("S", PLAN, 0.13).material(CONCRETE);
        String rule = "{products: {P: {deckDepthMm: 60}}, slabs: [{match: {name: S}, product: P}]}";

        assertThat(Runs.slab(Runs.check(model, rule), "S").system()).contains("STEEL_DECK");
        assertThat(Runs.slab(Runs.check(model, "defaults: {deckDepthMm: 60}"), "S")
                        .system())
                .contains("SOLID");
    }

    @Test
    void aProductMayBeNamedForTheSheet() {
        storey.slab("S", PLAN, 0.07).material(CONCRETE);
        sheets("IfcPlate", "T60", "Steel", DeckFloor.PROFILE, 4);

        assertThat(Runs.input(
                                Runs.slab(Runs.check(model, "products: {T60: {deckMMpa: 160, deckKMpa: 0.06}}"), "S"),
                                "deckMMpa")
                        .value())
                .isEqualTo("160");
    }

    @Test
    void aSlabMayBeMadeOfItsConcreteAndItsSheet() {
        Part slab = storey.part("IfcSlab", "S");
        slab.child("IfcBuildingElementPart", "Topping", Body.prism(PLAN, SOFFIT + 0.06, 3.5))
                .material(CONCRETE);
        slab.child("IfcBuildingElementPart", "Deck", along(DeckFloor.PROFILE.sheet(20, 0.001), 0))
                .material("Steel");

        assertThat(profile(slab())).isEqualTo("130 60 300 130 110 1 - X");
    }

    @Test
    void aDeckLayerGivesTheDepthAndIsNotWeighedAsSolidSteel() {
        storey.slab("S", PLAN, 0.18)
                .top(3.55)
                .layers(new Layer("Screed", 0.05), new Layer(CONCRETE, 0.07), new Layer("Metal Deck", 0.06));
        SlabResult slab = slab();

        assertThat(profile(slab)).isEqualTo("130 60 - - - - - -");
        assertThat(load(slab) / LOAD_KN).isBetween(0.95, 1.2);
    }

    @Test
    void aThinSteelLayerGivesTheThickness() {
        storey.slab("S", PLAN, 0.13)
                .typeName("Composite floor TR60")
                .layers(new Layer(CONCRETE, 0.129), new Layer("Steel S350GD", 0.001));

        assertThat(profile(slab())).isEqualTo("130 60 - - - 1 350 -");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ComFlor 60 0.9mm S350|60 - - - 0.9 350", "130mm Concrete With 50mm Metal Deck|50 - - - - -",
                "3\" LW Concrete on 2\" Metal Deck|50.8 - - - - -", "Sàn deck H50 t=1.2|50 - - - 1.2 -"
            })
    void aNameMayGiveTheDepth(String type, String expected) {
        storey.slab("S", PLAN, 0.13).typeName(type).material(CONCRETE);

        assertThat(profile(slab())).isEqualTo("130 " + expected + " -");
    }

    @Test
    void ordinaryPropertiesAreRead() {
        model.unit(LengthUnit.FOOT);
        storey.slab("S", PLAN, 0.13)
                .material(CONCRETE)
                .lengthProperty("Deck", "Deck Height", 0.06)
                .property("Deck", "SheetThickness_mm", 1.2)
                .property("Deck", "m", 150.0)
                .property("Deck", "k", 0.05);
        SlabResult slab = slab();

        assertThat(profile(slab)).isEqualTo("130 60 - - - 1.2 - -");
        assertThat(slab.checks()).extracting(Check::id).contains("shear.longitudinal");
    }

    @Test
    void aToppingThatFloatsOverItsBeamsHasTheSheetBetween() {
        storey.slab("S", PLAN, 0.07).typeName("Composite slab").material(CONCRETE);

        assertThat(profile(slab())).isEqualTo("130 60 - - - - - -");
    }

    @Test
    void withNoProfileTheReasonSaysWhatToAddAndAddingItIsEnough() {
        storey.slab("S", PLAN, 0.13).typeName("Composite slab").material(CONCRETE);

        assertThat(slab().status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(slab().reason().toString()).contains("deckDepthMm", "system: solid");
        assertThat(Runs.slab(Runs.check(model, "defaults: {deckDepthMm: 60}"), "S")
                        .status())
                .isEqualTo(Status.PROVISIONAL);
    }

    @Test
    void aDeckOnSteelBeamsIsNoSolidSlabButOneOnWallsIs() {
        storey.slab("S", PLAN, 0.13).typeName("Roof deck").material(CONCRETE);
        storey.slab("Parking deck", Outline.rectangle(20, 0, 24, 4), 0.2).material(CONCRETE);
        storey.wall("W1", 20.1, 0, 20.1, 4, 0.2, 0, 3.3).material(CONCRETE);
        storey.wall("W2", 23.9, 0, 23.9, 4, 0.2, 0, 3.3).material(CONCRETE);

        assertThat(Runs.check(model, "").slabs())
                .extracting(slab -> slab.system().orElse(""))
                .containsExactly("STEEL_DECK", "SOLID");
    }

    @Test
    void aSheetWithNoConcreteIsNoFloorAndOneFarBelowASlabIsNoDeck() {
        sheets("IfcSlab", "Steel deck", "Steel", DeckFloor.PROFILE, 20);
        assertThat(Runs.check(model, "").slabs()).extracting(SlabResult::status).containsExactly(Status.OUT_OF_SCOPE);

        DeckFloor.frame(model, 2, 0.2, 3).slab("S", PLAN, 0.2).material(CONCRETE);
        assertThat(slab().system()).contains("SOLID");
    }

    @Test
    void planksWithNothingCastOnThemAreNoSolidSlab() {
        storey.part("IfcBeam", "S", along(TrcFloor.plank(4), 1)).material("Textilbeton");

        assertThat(slab().system()).contains("TRC");
        assertThat(slab().status()).isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void hollowPlanksWithOneRibEachAreMeasured() {
        storey.slab("S", PLAN, 0.11).material(CONCRETE);
        for (int i = 0; i < 20; i++) {
            storey.part(
                    "IfcBeam",
                    "TRC plank",
                    along(TrcFloor.plank(1), 0.3 * i, Outline.rectangle(0.13, 0.02, 0.17, 0.05)));
        }
        assertThat(slab().reason().toString()).contains("textileStrengthMpa").doesNotContain("trcModuleMm");

        SlabResult slab = Runs.slab(Runs.check(model, """
                defaults: {fineConcreteMpa: 60, fineConcreteTensileMpa: 4.5, fineConcretePeakStrain: 0.0025, concretePeakStrain: 0.002,
                  textileAreaMm2PerM: 100, textileModulusMpa: 200000, textileStrengthMpa: 2500, trcResistanceFactor: 0.6}
                """), "S");
        assertThat(values(
                        slab,
                        "thicknessMm",
                        "trcModuleMm",
                        "trcFlangeMm",
                        "trcRibWidthMm",
                        "trcRibHeightMm",
                        "trcUndercutMm",
                        "trcCoreWidthMm",
                        "trcCoreHeightMm"))
                .isEqualTo("130 300 20 100 50 15 40 30");
        assertThat(load(slab)).isCloseTo(54 * (1.35 * (25 * 0.126 + 1.5) + 4.5), withinPercentage(0.1));
    }
}
