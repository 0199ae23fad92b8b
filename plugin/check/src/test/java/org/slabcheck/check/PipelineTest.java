package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.core.text.Text;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Layer;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Slab;
import org.slabcheck.testmodels.Storey;

/** From a small model to its results. The slab S spans 5 m between two walls, with its top at 3 m. */
class PipelineTest {
    /** 1.35 x (5 + 1.5) + 1.5 x 3, with the built-in loads. */
    private static final double Q = 13.275;

    private final IfcBuilder model = new IfcBuilder().unit(LengthUnit.MILLIMETRE);
    private final Storey level = model.storey("Level 1", 3);
    private final Slab slab = level.slab("S", Outline.rectangle(0, 0, 5, 6), 0.2);

    private void walls(double top) {
        level.wall("West", 0, 0, 0, 6, 0.2, 0, top).material("Concrete");
        level.wall("East", 5, 0, 5, 6, 0.2, 0, top).material("Concrete");
    }

    private SlabResult result(String settings) {
        return Runs.slab(Runs.check(model, settings), "S");
    }

    private Effects effects() {
        return Runs.findings(result("")).effects();
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.7, 2.8, 2.9, 3, 9})
    void wallsCarryWhetherTheyStopShortEndInsideOrRunPast(double top) {
        walls(top);

        assertThat(result("").supports())
                .extracting(SupportResult::kind)
                .containsExactly(SupportKind.WALL, SupportKind.WALL);
        assertThat(effects().totalDesignLoadKn()).isCloseTo(30 * Q, withinPercentage(0.001));
        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(4));
    }

    @Test
    void partitionsAndLowWallsCarryNothing() {
        walls(2.8);
        level.wall("Board", 2, 0, 2, 6, 0.125, 0, 2.8).material("Gypsum board");
        level.wall("Infill", 3, 0, 3, 6, 0.2, 0, 2.8)
                .material("Brick")
                .property("Pset_WallCommon", "LoadBearing", false);
        level.wall("Parapet", 4, 0, 4, 6, 0.2, 0, 2.2).material("Concrete");

        assertThat(result("").supports())
                .extracting(support -> support.element().name())
                .containsExactly("West", "East");
    }

    @Test
    void aWallThatStandsOnTheSlabIsALoadUnlessAWallIsUnderIt() {
        walls(2.8);
        level.wall("Over West", 0, 0, 0, 6, 0.2, 3, 6).material("Concrete");
        level.wall("Midspan", 2.5, 0, 2.5, 6, 0.2, 3, 5.5).material("Brick");

        double line = 1.35 * 18 * 0.2 * 2.5;
        assertThat(effects().totalDesignLoadKn()).isCloseTo(30 * Q + 6 * line, withinPercentage(0.001));
        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8 + line * 5 / 4, withinPercentage(4));
    }

    @Test
    void aColumnThatStandsOnTheSlabBringsTheFloorAbove() {
        walls(2.8);
        level.column("Planted", 2.5, 3, 0.4, 0.4, 3, 5.8).material("Concrete");
        model.storey("Level 2", 6).slab("Canopy", Outline.rectangle(1, 1, 4, 5), 0.2);

        assertThat(result("").checks()).extracting(Check::id).contains("punching.perimeter");
        assertThat(effects().totalDesignLoadKn())
                .isCloseTo((30 + 12) * Q + 1.35 * 25 * 0.16 * 2.8, withinPercentage(0.001));
    }

    @Test
    void beamsOnBeamsAreFollowedToTheirColumnsAndADoubledColumnCountsOnce() {
        for (int x = 0; x <= 5; x += 5) {
            level.beam("Secondary" + x, x, 0, x, 7, 0.3, 0.6, 3).material("Concrete");
            level.column("Near" + x, x, 0, 0.3, 0.3, 0, 2.4).material("Steel");
            level.column("Far" + x, 2 * x - 2, 7, 0.3, 0.3, 0, 1.8);
        }
        level.column("Twin", 0, 0, 0.3, 0.3, 0, 2.4);
        assertThat(result("").supports())
                .filteredOn(support -> support.kind() == SupportKind.COLUMN)
                .hasSize(2);
        assertThat(result("").reason().toString()).contains("tip over");

        level.beam("Girder", -2, 7, 8, 7, 0.3, 0.6, 2.4).material("Concrete");
        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(15));
    }

    @Test
    void aDropPanelDrawnAsASlabOfItsOwnDeepensTheFloor() {
        walls(2.8);
        level.slab("Drop", Outline.rectangle(1.5, 2, 3.5, 4), 0.1).top(2.8);
        level.column("C", 2.5, 3, 0.3, 0.3, 0, 2.7);
        SlabResult drop = Runs.slab(Runs.check(model, ""), "Drop");

        assertThat(drop.status()).isEqualTo(result("").status());
        assertThat(drop.supports()).hasSize(1);
        assertThat(effects().totalDesignLoadKn()).isCloseTo(30 * Q + 1.35 * 25 * 0.4, withinPercentage(0.001));
    }

    @ParameterizedTest
    @CsvSource({"Brick, 0.3", "Concrete, 0.1"})
    void aWallThatHangsInTheAirIsNoRigidSupport(String material, double drop) {
        walls(2.8);
        level.wall("Bulkhead", 2.5, 0, 2.5, 6, 0.15, 2.8 - drop, 2.8).material(material);

        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(6));
    }

    @Test
    void aParapetAgainstTheEdgeAndAPlinthOnTopAreLoads() {
        walls(2.8);
        level.wall("Parapet", 0.5, -0.1, 4.5, -0.1, 0.2, 2.45, 3.95).material("Brick");
        level.slab("Plinth", Outline.rectangle(1, 1, 4, 4), 0.25).top(3.25).material("Concrete");

        assertThat(Runs.input(result(""), "thicknessMm").value()).isEqualTo("200");
        assertThat(effects().totalDesignLoadKn())
                .isCloseTo(30 * Q + 1.35 * (18 * 0.2 * 1.5 * 4 + 25 * 0.25 * 9), withinPercentage(0.001));
    }

    @Test
    void aSlabWhoseSupportsAreMissingIsNoCantileverOfTheSlabBesideIt() {
        walls(2.8);
        level.slab("Beside", Outline.rectangle(5, 0, 12, 6), 0.2);
        level.wall("Above", 11.9, 0, 11.9, 6, 0.2, 3, 6).material("Brick");

        assertThat(Runs.slab(Runs.check(model, ""), "Beside").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(effects().maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(4));
    }

    @Test
    void aSlabThatTouchesOnlyACornerIsNotCarriedAndIsNamed() {
        walls(2.8);
        level.slab("Corner", Outline.rectangle(5, 6, 8, 9), 0.2);

        assertThat(Runs.slab(Runs.check(model, ""), "Corner").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(effects().totalDesignLoadKn()).isCloseTo(30 * Q, withinPercentage(0.001));
        assertThat(Runs.findings(result("")).missing())
                .extracting(MissingCheck::id)
                .contains("loading.neighbours");
    }

    @ParameterizedTest
    @CsvSource({
        "Block A slab, PROVISIONAL",
        "Studio floor, PROVISIONAL",
        "Sàn mỏng, PROVISIONAL",
        "Bản móng, OUT_OF_SCOPE",
        "BAN MONG, OUT_OF_SCOPE",
        "Timber floor, OUT_OF_SCOPE"
    })
    void onlyTellingNamesPutASlabOutOfScope(String name, Status status) {
        walls(2.8);
        slab.typeName(name);

        assertThat(result("").status()).isEqualTo(status);
    }

    @Test
    void eachInputComesFromTheFirstPlaceThatGivesIt() {
        walls(2.8);
        slab.material("Beton C35/45")
                .property("SlabCheck_Input", "imposedKnM2", 5.0)
                .property("SlabCheck_Input", "top", "Ø10a200")
                .lengthProperty("Pset_ConcreteElementGeneral", "ConcreteCover", 0.03);
        SlabResult result = result("""
                defaults: {concrete: C20/25, superimposedDeadKnM2: 2, imposedKnM2: 1}
                slabs:
                  - {match: {storey: "level*"}, topX: d16@100}
                  - {match: {name: S, material: "*C35*"}, topX: d12@100}
                  - {match: {name: S, storey: Roof}, topX: d8@100}
                """);

        assertThat(Runs.findings(result).inputs())
                .extracting(input -> input.name() + " " + input.value() + " " + input.source())
                .contains(
                        "topX d12@100 SETTINGS",
                        "topY d10@200 MODEL",
                        "imposedKnM2 5 MODEL",
                        "concrete C35/45 MODEL",
                        "coverMm 30 MODEL",
                        "superimposedDeadKnM2 2 SETTINGS",
                        "steel B500B DEFAULT");
        assertThat(Runs.input(result, "topX").from()).hasToString("settings.yaml, line 4");
        assertThat(Runs.input(result, "topY").from().toString()).matches("SlabCheck_Input\\.top \\(#\\d+\\)");
        assertThat(Runs.input(result, "bottomX").source()).isEqualTo(Source.DESIGNED);
    }

    @Test
    void withEveryInputGivenASoundSlabPasses() {
        walls(2.8);
        SlabResult result = result("""
                defaults: {concrete: C30/37, steel: B500B, coverMm: 25, superimposedDeadKnM2: 1, imposedKnM2: 2,
                           bottom: d12@150, top: d10@200}""");

        assertThat(result.status()).isEqualTo(Status.PASS);
        assertThat(result.checks())
                .extracting(Check::family)
                .contains("bending", "shear", "deflection", "cracking", "detailing");
        assertThat(result("defaults: {bottom: d8@200}").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void aRuleThatMatchesNothingIsReported() {
        assertThat(Runs.check(model, "slabs:\n  - match: {name: T*}\n    top: none")
                        .warnings())
                .extracting(Text::toString)
                .containsExactly("The rule at settings.yaml, line 2 matches no slab.");
    }

    @ParameterizedTest
    @CsvSource({"bottom, d12", "botom, d12@150"})
    void aWrongInputInTheModelIsNotReplacedByADefault(String key, String value) {
        walls(2.8);
        slab.property("SlabCheck_Input", key, value);

        assertThat(result("").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(result("").reason().toString()).contains("SlabCheck_Input." + key);
    }

    @Test
    void onlyTheConcreteLayerCountsAsThickness() {
        walls(2.8);
        slab.layers(new Layer("Concrete", 0.03), new Layer("XPS", 0.02), new Layer("Stahlbeton", 0.15));

        assertThat(Runs.input(result(""), "thicknessMm").value()).isEqualTo("150");
        assertThat(result("").geometry().orElseThrow().thicknessMm()).isCloseTo(200, within(0.01));
    }

    @Test
    void whatIsNoSolidConcreteFloorSaysWhy() {
        walls(2.8);
        level.slab("Ground", Outline.rectangle(-1, -1, 6, 7), 0.2).top(0);
        level.slab("Finish", Outline.rectangle(0, 0, 5, 6), 0.08).top(3.08);
        level.slab("Deck", Outline.rectangle(10, 0, 15, 6), 0.2).material("CLT 200");
        level.slab("Sàn rỗng", Outline.rectangle(5, 0, 9, 6), 0.2);
        level.slab("Floating", Outline.rectangle(20, 0, 25, 6), 0.2);
        ModelResult result = Runs.check(model, "");

        assertThat(result.slabs())
                .extracting(each -> each.element().name() + " " + each.status())
                .containsExactlyInAnyOrder(
                        "S PROVISIONAL",
                        "Ground OUT_OF_SCOPE",
                        "Finish OUT_OF_SCOPE",
                        "Deck OUT_OF_SCOPE",
                        "Sàn rỗng NOT_CHECKED",
                        "Floating NOT_CHECKED");
        assertThat(result.slabs()).allMatch(each -> each.geometry().isPresent());
        assertThat(Runs.slab(result, "S").reason().toString()).contains("adjoining slabs", "Sàn rỗng");
    }

    @Test
    void oneUnreadableSlabDoesNotStopTheOthers() {
        walls(2.8);
        level.slab("Broken", Outline.rectangle(10, 0, 15, 6), 0.123);
        ModelResult result = Runs.check(model.text().replace(",123.)", ",'deep')"), "");

        assertThat(Runs.slab(result, "Broken").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(Runs.slab(result, "Broken").reason().toString()).contains("line");
        assertThat(Runs.slab(result, "S").status()).isEqualTo(Status.PROVISIONAL);
    }

    @Test
    void anUnreadableWallIsNamedOnTheSlabs() {
        walls(2.8);
        level.wall("Broken", 2, 0, 2, 6, 0.2, 0, 2.789);
        ModelResult result = Runs.check(model.text().replace(",2789.)", ",'high')"), "");

        assertThat(result.warnings()).singleElement().asString().contains("Broken");
        assertThat(Runs.findings(Runs.slab(result, "S")).missing())
                .extracting(MissingCheck::id)
                .contains("loading.unreadElements");
    }
}
