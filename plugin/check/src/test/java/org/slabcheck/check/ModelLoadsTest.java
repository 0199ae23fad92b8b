package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.text.InputException;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.Layer;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Step;

/** Imposed loads are those of EN 1991-1-1 Tables 6.2 to 6.10, and weights those of its Annex A. */
class ModelLoadsTest {
    private static final Action LIVE = Action.IMPOSED;
    private static final Action DEAD = Action.FINISHES;

    @ParameterizedTest
    @CsvSource({
        "Office 12, 3",
        "Gruppenbüro, 3",
        "Phòng ngủ, 2",
        "phong ngu 2, 2",
        "Archive, 7.5",
        "Office storage, 7.5",
        "Kho, 7.5",
        "Hörsaal, 4",
        "商店, 4",
        "Tiefgarage, 2.5"
    })
    void aRoomsNameGivesItsLoadUpToTheWalls(String name, double load) {
        Bay bay = new Bay();
        bay.room(name, 0.2, 5.8);
        Loaded slab = bay.loaded("defaults: {imposedKnM2: 2.2}");
        assertThat(slab.totalKn(LIVE)).isCloseTo(24 * load, within(0.01));
        assertThat(slab.sources("imposedKnM2")).containsExactly(Source.MODEL);
    }

    @Test
    void whatHasNoRoomOrAnUnknownUseFallsToTheDefaults() {
        Bay bay = new Bay();
        bay.room("Store", 0.2, 2);
        bay.room("Zone X", 2.1, 4);
        Loaded slab = bay.loaded("defaults: {imposedKnM2: 2.2}");
        assertThat(List.of(slab.at(1, 2, LIVE), slab.at(3, 2, LIVE), slab.at(5, 2, LIVE)))
                .containsExactly(7.5, 2.2, 2.2);
        assertThat(slab.loads()).anyMatch(load -> load.category().equals("storage"));
        assertThat(bay.loaded("").sources("imposedKnM2")).containsExactly(Source.MODEL, Source.DEFAULT);
    }

    @Test
    void aRuleBeatsTheRoomsAndItsOwnRoomsBeatIt() {
        Bay bay = new Bay();
        bay.room("Store", 0.2, 3);
        assertThat(bay.loaded("slabs: [{match: {name: S}, imposedKnM2: 2}]").totalKn(LIVE))
                .isCloseTo(48, within(0.01));
        Loaded mapped = bay.loaded("slabs: [{match: {name: S}, imposedKnM2: 2, rooms: {'St*': 10}}]");
        assertThat(List.of(mapped.at(1, 2, LIVE), mapped.at(5, 2, LIVE))).containsExactly(10.0, 2.0);
        assertThat(bay.loaded("defaults: {rooms: {Store: dwelling}}").at(1, 2, LIVE))
                .isEqualTo(2);
        assertThat(bay.loaded("defaults: {rooms: {Store: 9}}\nslabs: [{match: {name: S}, imposedKnM2: 4}]")
                        .at(1, 2, LIVE))
                .isEqualTo(4);
    }

    @Test
    void aCategoryGivesTheLoadUnlessANumberComesWithItOrBeforeIt() {
        Bay bay = new Bay();
        assertThat(bay.loaded("defaults: {imposedKnM2: 2}\nslabs: [{match: {name: S}, category: E1}]")
                        .input("imposedKnM2"))
                .isEqualTo("7.5 SETTINGS");
        assertThat(bay.loaded("defaults: {imposedKnM2: 2, category: E1, partitionsKnM2: 0.8}")
                        .at(1, 1, LIVE))
                .isEqualTo(2.8);
    }

    @Test
    void aHintNeverLightensAGivenLoadNorPassesForKnown() {
        Bay bay = new Bay();
        bay.room("Bedroom", 0.2, 3);
        bay.room("WC", 3.1, 5.8);
        Loaded given = bay.loaded("defaults: {imposedKnM2: 4}");
        assertThat(List.of(given.at(1, 2, LIVE), given.at(5, 2, LIVE))).containsExactly(2.0, 4.0);
        assertThat(given.sources("imposedKnM2")).doesNotContain(Source.DEFAULT);
        assertThat(bay.loaded("defaults: {imposedKnM2: 1.5}").sources("imposedKnM2"))
                .contains(Source.DEFAULT);
    }

    @Test
    void aRoofIsLightOnlyAsAGuess() {
        Bay bay = new Bay();
        bay.slab.predefinedType("ROOF");
        assertThat(bay.loaded("").input("imposedKnM2")).isEqualTo("0.4 DEFAULT");
        assertThat(bay.loaded("defaults: {imposedKnM2: 3}").input("imposedKnM2"))
                .isEqualTo("3 SETTINGS");
    }

    @Test
    void theRoomsOfOtherStoreysDoNotCount() {
        Bay bay = new Bay();
        bay.storey.part("IfcSpace", "Archive", Body.box(0.2, 0.2, 0, 5.8, 3.8, 4));
        bay.storey.part("IfcSpace", "Archive 2", Body.box(0.2, 0.2, 6, 5.8, 3.8, 9));
        assertThat(bay.loaded("").input("imposedKnM2")).isEqualTo("3 DEFAULT");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LiveLoad|5 kN/m2|5 MODEL",
                "Hoạt tải|400 daN/m2|4 MODEL",
                "Nutzlast (kN/m²)|3,5|3.5 MODEL",
                "Live Load|100 psf|4.788 MODEL",
                "Live Load|5|5 DEFAULT",
                "Live Load|1|2.2 SETTINGS",
                "Live Load Factor|5|2.2 SETTINGS",
                "LoadCapacity|LoadCapacity|2.2 SETTINGS",
                "Live Load|5 kN|2.2 SETTINGS"
            })
    void aLoadPropertyCountsWithItsUnit(String name, String value, String expected) {
        Bay bay = new Bay();
        bay.room("Room", 0.2, 5.8).property("Design", name, value);
        assertThat(bay.loaded("defaults: {imposedKnM2: 2.2}").input("imposedKnM2"))
                .isEqualTo(expected);
    }

    @Test
    void aRoomMayHaveItsOwnInputSet() {
        Bay bay = new Bay();
        bay.room("Office", 0.2, 3)
                .property("SlabCheck_Input", "imposedKnM2", Step.typed("IfcPlanarForceMeasure", 6000.0));
        bay.slab.property("SlabCheck_Input", "imposedKnM2", 2.5);
        Loaded slab = bay.loaded("");
        assertThat(List.of(slab.at(1, 2, LIVE), slab.at(5, 2, LIVE))).containsExactly(6.0, 2.5);
    }

    private static Bay layered(String top) {
        Bay bay = new Bay(0.3);
        bay.slab.layers(new Layer(top, 0.08), new Layer("Insulation", 0.02), new Layer("Concrete", 0.2));
        return bay;
    }

    @Test
    void otherLayersAreWeighedOnceAndNeverLightenAGivenLoad() {
        // 0.08 x 23 + 0.02 x 2
        assertThat(layered("Screed")
                        .loaded("defaults: {superimposedDeadKnM2: 1}")
                        .input("superimposedDeadKnM2"))
                .isEqualTo("1.88 MODEL");
        assertThat(layered("Screed")
                        .loaded("defaults: {superimposedDeadKnM2: 2.5}")
                        .totalKn(DEAD))
                .isCloseTo(60, within(0.01));
        assertThat(layered("Screed")
                        .loaded("slabs: [{match: {name: S}, superimposedDeadKnM2: 1}]")
                        .totalKn(DEAD))
                .isCloseTo(24, within(0.01));
        assertThat(layered("Xq 7").loaded("defaults: {superimposedDeadKnM2: 1}").input("superimposedDeadKnM2"))
                .isEqualTo("1.8 DEFAULT");
    }

    @Test
    void aLayerDrawnAgainAsACoveringCountsOnce() {
        Bay bay = layered("Screed");
        bay.storey
                .part("IfcCovering", "Screed", Body.box(0, 0, 3.02, 6, 4, 3.1))
                .material("Screed");
        assertThat(bay.loaded("").at(3, 2, DEAD)).isEqualTo(1.88);
    }

    @Test
    void finishesAndCeilingsAddUpWhereTheyLie() {
        Bay bay = new Bay();
        bay.storey.slab("Finish", Outline.rectangle(0, 0, 3, 4), 0.05).top(3.05).material("Screed");
        bay.storey
                .part("IfcCovering", "Tiles", Body.box(0, 0, 3.05, 2, 4, 3.07))
                .predefinedType("FLOORING")
                .material("Granite");
        bay.storey
                .part("IfcCovering", "Ceiling", Body.box(0.2, 0.2, 2.4, 5.8, 3.8, 2.425))
                .predefinedType("CEILING")
                .material("Plasterboard");
        Loaded slab = bay.loaded("defaults: {superimposedDeadKnM2: 0}");
        assertThat(new double[] {slab.at(1, 2, DEAD), slab.at(2.5, 2, DEAD), slab.at(5, 2, DEAD)})
                .containsExactly(new double[] {1.15 + 0.56 + 0.3, 1.15 + 0.3, 0.3}, within(1e-6));
    }

    @Test
    void aMaterialsOwnDensityIsUsed() {
        Bay bay = layered("Xq 7");
        bay.model.raw((out, at) -> out.step.add(
                "IfcMaterialProperties",
                "Pset_MaterialCommon",
                Step.UNSET,
                List.of(out.step.add(
                        "IfcPropertySingleValue",
                        "MassDensity",
                        Step.UNSET,
                        Step.typed("IfcMassDensityMeasure", 3000.0),
                        Step.UNSET)),
                out.material("Xq 7")));
        assertThat(bay.loaded("").input("superimposedDeadKnM2")).isEqualTo("2.394 MODEL");
    }

    @Test
    void givenPointAndLineLoadsActWhereTheyLie() {
        Loaded slab = new Bay().loaded("""
slabs:
  - match: {name: S}
    imposedKnM2: 0
    pointLoads: [{xM: 2, yM: 2, deadKn: 10, imposedKn: 5}, {xM: 20, yM: 2, deadKn: 99}]
    lineLoads: [{x1M: 1, y1M: 1, x2M: 4, y2M: 1, deadKnM: 8}]
""");
        assertThat(slab.totalKn(Action.PERMANENT)).isCloseTo(34, within(1e-6));
        assertThat(slab.totalKn(LIVE)).isCloseTo(5, within(1e-6));
        assertThat(slab.missing()).containsExactly("loading.pointLoads");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pointLoads: [{xM: 2, deadKn: 1}]",
                "pointLoads: [{xM: 2, yM: 1, deadKn: -1}]",
                "pointLoads: [{xM: 2, yM: 1, dead: 1}]",
                "lineLoads: [{x1M: 1, y1M: 1, x2M: 1, y2M: 1, deadKnM: 8}]",
                "rooms: {Store: heavy}",
                "rooms: office"
            })
    void aWrongLoadIsRefused(String setting) {
        assertThatThrownBy(() -> new Bay().loaded("defaults:\n  " + setting))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 2");
    }
}
