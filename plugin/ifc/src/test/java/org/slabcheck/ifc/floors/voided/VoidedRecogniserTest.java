package org.slabcheck.ifc.floors.voided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.VoidField;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.ifc.extract.Extraction;
import org.slabcheck.ifc.loads.Overrides;
import org.slabcheck.ifc.loads.SlabNames;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.StepFile;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Layer;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Part;
import org.slabcheck.testmodels.Storey;
import org.slabcheck.testmodels.Waffle;
import org.slabcheck.testmodels.WaffleShear;
import org.slabcheck.testmodels.Xyz;

/** Slabs of 6 x 6 m and 300 mm on four walls, with their top at 3 m, unless a test draws its own. */
class VoidedRecogniserTest {
    private static final String CONCRETE = "Concrete C30/37";
    private static final Overrides NO_SETTINGS = new Overrides() {
        @Override
        public List<List<Sourced<?>>> rulesFor(SlabNames slab) {
            return List.of();
        }

        @Override
        public List<Sourced<?>> defaults() {
            return List.of();
        }
    };

    private final IfcBuilder model = new IfcBuilder();
    private final Storey level = model.storey("Level 1", 3);

    VoidedRecogniserTest() {
        level.wall("W1", 0, 0.1, 6, 0.1, 0.2, 0, 2.7).material(CONCRETE);
        level.wall("W2", 0, 5.9, 6, 5.9, 0.2, 0, 2.7).material(CONCRETE);
        level.wall("W3", 0.1, 0.2, 0.1, 5.8, 0.2, 0, 2.7).material(CONCRETE);
        level.wall("W4", 5.9, 0.2, 5.9, 5.8, 0.2, 0, 2.7).material(CONCRETE);
    }

    private Part plain(String name) {
        return level.part("IfcSlab", name, Body.box(0, 0, 2.7, 6, 6, 3))
                .predefinedType("FLOOR")
                .material(CONCRETE);
    }

    /** Centres on a square grid about the middle of the slab. */
    private static void grid(int count, double spacing, BiConsumer<Double, Double> place) {
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                place.accept(3 + (i - (count - 1) / 2.0) * spacing, 3 + (j - (count - 1) / 2.0) * spacing);
            }
        }
    }

    private static Outline square(double x, double y, double side) {
        return Outline.rectangle(x - side / 2, y - side / 2, x + side / 2, y + side / 2);
    }

    private static Extraction extract(StepFile file) {
        return Extraction.of(IfcModel.of(file), NO_SETTINGS);
    }

    private static Floor floor(IfcBuilder drawn) {
        Extraction found = extract(StepFile.parse(drawn.text().getBytes(StandardCharsets.UTF_8), "model.ifc"));
        assertThat(found.floors()).as("%s", found.refusals()).hasSize(1);
        return found.floors().get(0);
    }

    private Slab slab() {
        return floor(model).slabs().get(0);
    }

    private static VoidField field(Slab slab) {
        assertThat(slab.features(VoidField.class)).hasSize(1);
        assertThat(slab.missing()).noneMatch(missing -> missing.id().equals("shear.irregularVoids"));
        return slab.features(VoidField.class).get(0);
    }

    private static void assertRib(Rib rib, double... spacingWebDepthTopBottom) {
        assertThat(new double[] {rib.spacingMm(), rib.webMm(), rib.depthMm(), rib.topFlangeMm(), rib.bottomFlangeMm()})
                .containsExactly(spacingWebDepthTopBottom, within(1.5));
    }

    @Test
    void thePublishedWaffleIsTheSameWithRecessesAndWithBeams() {
        for (IfcBuilder drawn :
                List.of(Waffle.model(), WaffleShear.model(), WaffleShear.model().siteRotation(31))) {
            Floor floor = floor(drawn);
            Slab slab = floor.slabs().get(0);

            assertThat(slab.system()).isEqualTo(SystemKind.WAFFLE);
            field(slab).cells().ribs().values().forEach(rib -> assertRib(rib, 1500, 200, 500, 70, 0));
            assertThat(field(slab).volumeM3()).isCloseTo(48 * 1.3 * 1.3 * 0.43, withinPercentage(0.1));
            assertThat(slab.zones()).singleElement().matches(zone -> zone.thicknessM() == 0.5);
            assertThat(floor.supports()).hasSize(4).allMatch(support -> support.kind() == SupportKind.WALL);
        }
    }

    @Test
    void unnamedProxiesInAGridAreFormersOfUnknownWeight() {
        plain("S1");
        grid(
                8,
                0.6,
                (x, y) -> level.part("IfcBuildingElementProxy", "Generic", Body.prism(square(x, y, 0.5), 2.77, 2.94)));

        Slab slab = slab();

        assertThat(slab.system()).isEqualTo(SystemKind.VOIDED);
        assertRib(field(slab).cells().main(), 600, 100, 300, 60, 70);
        assertThat(field(slab).area().getArea()).isCloseTo(4.8 * 4.8, withinPercentage(1));
        assertThat(slab.inputs().find(VoidedKeys.FILLER).orElseThrow().source()).isEqualTo(Source.DEFAULT);
    }

    @Test
    void aFewBoxesForLightsLeaveASlabSolid() {
        plain("S1");
        grid(
                3,
                1.5,
                (x, y) ->
                        level.part("IfcBuildingElementProxy", "Downlight", Body.prism(square(x, y, 0.15), 2.7, 2.85)));

        assertThat(slab().system()).isEqualTo(SystemKind.SOLID);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void spheresAreMeasuredAsProxiesAndAsOpenings(boolean proxies) {
        Part host = plain("S1");
        grid(20, 0.2, (x, y) -> {
            Body ball = Body.sphere(new Xyz(x, y, 2.85), 0.18);
            if (proxies) {
                level.part("IfcBuildingElementProxy", "Bubble", ball);
            } else {
                host.opening(ball);
            }
        });

        VoidField field = field(slab());

        assertThat(field.cells().round()).isTrue();
        assertRib(field.cells().main(), 200, 20, 300, 60, 60);
        assertThat(field.volumeM3()).isCloseTo(400 * Math.PI / 6 * Math.pow(0.18, 3), withinPercentage(3));
    }

    @Test
    void tubesInTheBodyRunOneWay() {
        Part host = plain("S1");
        for (int i = 0; i < 15; i++) {
            host.opening(Body.cylinder(0.18, new Xyz(0.9 + 0.3 * i, 0.5, 2.85), new Xyz(0.9 + 0.3 * i, 5.5, 2.85)));
        }

        Slab slab = slab();

        assertThat(slab.system()).isEqualTo(SystemKind.VOIDED);
        assertThat(field(slab).cells().ribs()).containsOnlyKeys(Axis.Y);
        assertRib(field(slab).cells().main(), 300, 120, 300, 60, 60);
    }

    @Test
    void taperedCoffersGiveTheRibItsWidthAtTheSoffitAndItsTrueVolume() {
        Part host = plain("S1");
        grid(6, 0.9, (x, y) -> host.recess(Body.loft(square(x, y, 0.775), 2.7, square(x, y, 0.7), 2.925)));

        VoidField field = field(slab());

        assertRib(field.cells().main(), 900, 125, 300, 75, 0);
        assertThat(field.volumeM3())
                .isCloseTo(36 * 0.225 / 3 * (0.775 * 0.775 + 0.775 * 0.7 + 0.49), withinPercentage(0.1));
    }

    @Test
    void diagonalRibsTurnTheSlabsAxes() {
        Part host = plain("S1");
        double half = 0.6 / Math.sqrt(2);
        grid(8, 0.75, (u, v) -> {
            double x = 3 + (u - v) / Math.sqrt(2);
            double y = 3 + (u + v - 6) / Math.sqrt(2);
            if (Math.max(Math.abs(x - 3), Math.abs(y - 3)) < 2.3) {
                host.recess(Body.prism(Outline.polygon(x - half, y, x, y - half, x + half, y, x, y + half), 2.6, 2.92));
            }
        });

        Slab slab = slab();

        assertThat(Math.toDegrees(slab.xAxisRad())).isCloseTo(45, within(0.1));
        assertRib(field(slab).cells().main(), 750, 150, 300, 80, 0);
    }

    @Test
    void aRibbedSectionThatIsSweptIsOneWay() {
        List<Double> corners = new ArrayList<>(List.of(0.0, 0.3));
        for (int i = 0; i < 10; i++) {
            Collections.addAll(corners, 0.65 * i, 0.0, 0.65 * i + 0.15, 0.0);
            if (i < 9) {
                Collections.addAll(corners, 0.65 * i + 0.15, 0.23, 0.65 * (i + 1), 0.23);
            }
        }
        Collections.addAll(corners, 6.0, 0.3);
        Outline section = Outline.polygon(
                corners.stream().mapToDouble(Double::doubleValue).toArray());
        level.part("IfcSlab", "S1", Body.swept(section, new Xyz(0, 0, 2.7), new Xyz(6, 0, 2.7)))
                .material(CONCRETE);

        Slab slab = slab();

        assertThat(slab.system()).isEqualTo(SystemKind.RIBBED);
        assertThat(field(slab).cells().ribs()).containsOnlyKeys(Axis.X);
        assertRib(field(slab).cells().main(), 650, 150, 300, 70, 0);
    }

    @Test
    void joistsGiveTheirOwnSpacingAndNotThatOfTheEdgeBays() {
        level.slab("S1", Outline.rectangle(0, 0, 6, 6), 0.05).material(CONCRETE);
        for (int i = 0; i < 10; i++) {
            level.beam("J" + i, 0.75 + 0.5 * i, 0, 0.75 + 0.5 * i, 6, 0.12, 0.3, 3)
                    .material(CONCRETE);
        }

        Floor floor = floor(model);

        assertRib(field(floor.slabs().get(0)).cells().along(Axis.Y).orElseThrow(), 500, 120, 300, 50, 0);
        assertThat(floor.supports()).allMatch(support -> support.kind() == SupportKind.WALL);
    }

    @Test
    void aSlabOnBeamsThreeMetresApartIsSolid() {
        level.slab("S1", Outline.rectangle(0, 0, 12, 6), 0.12).material(CONCRETE);
        for (int i = 0; i < 5; i++) {
            level.beam("B" + i, 3 * i, 0, 3 * i, 6, 0.2, 0.3, 3).material(CONCRETE);
        }

        assertThat(slab().system()).isEqualTo(SystemKind.SOLID);
    }

    @Test
    void oneElementMayHoldAllTheFormers() {
        plain("S1");
        Part all = level.part("IfcBuildingElementProxy", "Void formers");
        grid(8, 0.6, (x, y) -> all.body(Body.prism(square(x, y, 0.5), 2.76, 2.94)));

        assertRib(field(slab()).cells().main(), 600, 100, 300, 60, 60);
    }

    @Test
    void theFeetOfAFormerAreNotPartOfItsVoid() {
        plain("S1");
        grid(6, 0.66, (x, y) -> {
            Part box = level.part("IfcBuildingElementProxy", "U-Boot H16", Body.prism(square(x, y, 0.52), 2.77, 2.93));
            grid(2, 0.4, (u, v) -> box.body(Body.prism(square(x + u - 3, y + v - 3, 0.04), 2.7, 2.77)));
        });

        assertRib(field(slab()).cells().main(), 660, 140, 300, 70, 70);
    }

    @Test
    void layersGiveTheDepthAndTheToppingOfABlockFloor() {
        level.slab("S1", Outline.rectangle(0, 0, 6, 6), 0.3)
                .layers(new Layer("Screed", 0.05), new Layer(CONCRETE, 0.05), new Layer("Hollow block", 0.2));

        Slab slab = slab();

        assertThat(slab.system()).isEqualTo(SystemKind.RIBBED);
        assertThat(slab.zones().get(0).thicknessM()).isEqualTo(0.25);
        assertThat(slab.zones().get(0).topM()).isEqualTo(2.95);
        assertThat(slab.inputs().find(VoidedKeys.TOP_FLANGE).orElseThrow().value())
                .isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource({
        "Sàn rỗng 320, VOIDED",
        "san hop nevo, VOIDED",
        "Cobiax SL 300, VOIDED",
        "Waffle slab with void formers, WAFFLE",
        "Sàn ô cờ, WAFFLE",
        "Rippendecke, RIBBED",
        "Waffle slab solid head, SOLID",
        "Floor round the lift void, SOLID"
    })
    void namesTellTheSystem(String name, SystemKind system) {
        plain(name);

        assertThat(slab().system()).isEqualTo(system);
    }

    @Test
    void theFormersOfThePublicWaffleMakeItsCoffers() {
        String shared = System.getProperty("shared.dir", "");
        assumeFalse(shared.isBlank());

        Slab slab = extract(StepFile.read(Path.of(shared, "models", "cypecad-waffle.ifc"))).floors().stream()
                .flatMap(floor -> floor.slabs().stream())
                .filter(each -> each.element().id() == 102)
                .findFirst()
                .orElseThrow();

        // The file calls the floor "25+5/72-12", and draws each block 5 mm short.
        assertThat(slab.system()).isEqualTo(SystemKind.WAFFLE);
        field(slab).cells().ribs().values().forEach(rib -> assertRib(rib, 720, 125, 300, 50, 0));
        assertThat(field(slab).volumeM3()).isCloseTo(645 * 0.195 * 0.595 * 0.25, withinPercentage(0.5));
        assertThat(slab.measured())
                .anyMatch(input ->
                        input.name().equals("voidFormers") && input.value().equals("645"));
    }
}
