package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.slabcheck.core.floor.Action;
import org.slabcheck.testmodels.Layer;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Schema;
import org.slabcheck.testmodels.Step;

class ModelDataTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "beton_C20/25|C20/25|false",
                "CONCRETE/C55/67|C55/67|false",
                "Bê tông B25|B25|false",
                "Be tong M300|M300|false",
                "HA-25, Yc=1.5|HA-25|false",
                "Concrete - Cast-in-Place Concrete - 35 MPa|35 MPa|true",
                "Concrete C30|C30|true"
            })
    void aGradeInAMaterialsName(String material, String grade, boolean ambiguous) {
        Bay bay = new Bay();
        bay.slab.material(material);
        Loaded slab = bay.loaded("defaults: {concrete: C50/60}");
        assertThat(slab.input("concrete")).isEqualTo(grade + " MODEL");
        assertThat(slab.missing().contains("materials.concreteGrade")).isEqualTo(ambiguous);
    }

    @Test
    void aDefaultThatIsOneOfItsReadingsSettlesAnAmbiguousGrade() {
        Bay bay = new Bay();
        bay.slab.material("Concrete C30");
        Loaded slab = bay.loaded("defaults: {concrete: C30/37}");
        assertThat(slab.input("concrete")).isEqualTo("C30/37 SETTINGS");
        assertThat(slab.missing()).isEmpty();
    }

    @Test
    void aGradeThatIsNotKnownIsNotPassedOver() {
        Bay bay = new Bay();
        bay.slab.material("Concrete LC25/28");
        assertThat(bay.loaded("defaults: {concrete: C30/37}").missing()).containsExactly("materials.concreteGrade");
        assertThat(bay.loaded("slabs: [{match: {name: S}, concrete: C20/25}]").missing())
                .isEmpty();
    }

    @Test
    void marksAndScreedsAreNoGrades() {
        Bay bay = new Bay(0.25);
        bay.slab
                .description("Slab B25")
                .layers(new Layer("Estrich CT-C20-F4", 0.05), new Layer("Stahlbeton 2747937872", 0.2))
                .property("Other", "Grade", "Grade");
        assertThat(bay.loaded("").input("concrete")).isEqualTo("C25/30 DEFAULT");
    }

    @Test
    void theWeakerOfTwoGradesCounts() {
        Bay bay = new Bay();
        bay.slab.material("Concrete C40/50").property("eigenschappen", "betonkwaliteit", "C20/25");
        assertThat(bay.loaded("").input("concrete")).isEqualTo("C20/25 MODEL");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Tekla Common|Grade|C45/55|concrete|C45/55",
                "Kết cấu|Mác thép|CB400-V|steel|CB400-V",
                "Pset_ConcreteElementGeneral|ReinforcementStrengthClass|B500C|steel|B500C",
                "Pset_ConcreteElementGeneral|ExposureClass|XC3|exposure|XC3",
                "eigenschappen|milieuklasse|XC4 (buiten)|exposure|XC4",
                "Pset_SlabCommon|FireRating|REI 90|fireRating|REI 90",
                "Identity|Fire Rating|2 hr|fireRating|REI 120",
                "Struktur|Betondeckung|30 mm|coverMm|30",
                "Design|BottomReinforcementY|Ø12a150|bottomY|d12@150",
                "Design|Thép lớp trên|d10a200|topX|d10@200"
            })
    void aPropertyThatHoldsAnInput(String set, String name, String value, String key, String expected) {
        Bay bay = new Bay();
        bay.slab.property(set, name, value);
        assertThat(bay.loaded("").input(key)).isEqualTo(expected + " MODEL");
    }

    @Test
    void namesOfSettingsAreNeitherCoverNorBars() {
        Bay bay = new Bay();
        bay.slab
                .property("Structural", "Rebar Cover - Top Face", "Rebar Cover Settings: Dekking 1")
                .property("Pset_ReinforcementBarPitchOfSlab", "Reference", "12-150");
        Loaded slab = bay.loaded("");
        assertThat(List.of(slab.input("coverMm"), slab.input("bottomX"), slab.input("topX")))
                .containsExactly("25 DEFAULT", "", "");
    }

    @Test
    void aFireRatingThatCannotBeReadIsNamed() {
        Bay bay = new Bay();
        bay.slab.property("Pset_SlabCommon", "FireRating", "Level 1");
        assertThat(bay.loaded("").missing()).containsExactly("fire.rating");
    }

    /** Areas stay in m2 and pressures in Pa, whatever the unit of length. */
    @ParameterizedTest
    @EnumSource(LengthUnit.class)
    void eachMeasureIsInItsOwnUnit(LengthUnit unit) {
        Bay bay = new Bay();
        bay.model.unit(unit).schema(Schema.IFC2X3);
        bay.slab
                .lengthProperty("Pset_ConcreteElementGeneral", "ConcreteCover", 0.035)
                .property("SlabCheck_Input", "imposedKnM2", Step.typed("IfcPressureMeasure", 4000.0));
        Step.Token none = Step.UNSET;
        bay.model.raw((out, at) -> out.step.add(
                "IfcMechanicalConcreteMaterialProperties",
                out.material("Concrete"),
                none,
                none,
                none,
                none,
                none,
                30e6,
                none,
                none,
                none,
                none,
                none));
        Loaded slab = bay.loaded("");
        assertThat(List.of(slab.input("coverMm"), slab.input("concrete"))).containsExactly("35 MODEL", "30 MPa MODEL");
        assertThat(slab.totalKn(Action.IMPOSED)).isCloseTo(96, within(0.01));
    }
}
