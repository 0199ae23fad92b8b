package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.LengthUnit;
import org.slabcheck.testmodels.Step;
import org.slabcheck.testmodels.Xyz;

/** 12 mm bars at 200 mm are 565 mm2/m, and 8 mm wires at 150 mm are 335 mm2/m. */
class ModelledBarsTest {
    private static final double LOW = 2.836;

    private static Body disk(double diameter, double... xyz) {
        return Body.raw(
                "AdvancedSweptSolid",
                out -> out.step.add(
                        "IfcSweptDiskSolid",
                        out.step.add(
                                "IfcPolyline",
                                IntStream.range(0, xyz.length / 3)
                                        .mapToObj(i -> out.point(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]))
                                        .toList()),
                        out.length(diameter / 2),
                        Step.UNSET,
                        Step.UNSET,
                        Step.UNSET));
    }

    /** An eight-sided bar along x, as a faceted body. */
    private static Body faceted(double x0, double x1, double y) {
        List<Xyz> corners = IntStream.range(0, 16)
                .mapToObj(i -> new Xyz(
                        i < 8 ? x0 : x1,
                        y + 0.006 * Math.cos(i * Math.PI / 4),
                        LOW + 0.006 * Math.sin(i * Math.PI / 4)))
                .toList();
        return Body.brep(
                corners,
                IntStream.range(0, 8)
                        .mapToObj(i -> new int[] {i, (i + 1) % 8, 8 + (i + 1) % 8, 8 + i})
                        .toArray(int[][]::new));
    }

    private static void mat(Bay bay, DoubleFunction<Body> barAt) {
        for (int i = 0; i < 20; i++) {
            bar(bay, barAt.apply(0.1 + 0.2 * i));
        }
    }

    private static void bar(Bay bay, Body body) {
        bay.storey
                .part("IfcReinforcingBar", "Bar", body)
                .attributes(out -> List.of("B500C", Step.UNSET, Step.UNSET, Step.UNSET, Step.UNSET, Step.UNSET));
    }

    private static double area(Loaded slab, boolean top, double x, double y) {
        return slab.slab().features(BarZone.class).stream()
                .filter(zone -> zone.top() == top && zone.area().intersects(Plan.point(new Coordinate(x, y))))
                .mapToDouble(BarZone::areaMm2PerM)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"hooked", "extruded", "faceted"})
    void aMatIsOneZoneWithItsSteelAndCover(String form) {
        Bay bay = new Bay();
        mat(bay, y -> switch (form) {
            case "hooked" -> disk(0.012, 0.03, y, 2.95, 0.03, y, LOW, 3, y, LOW, 5.97, y, LOW, 5.97, y, 2.95);
            case "extruded" -> Body.cylinder(0.012, new Xyz(0.03, y, LOW), new Xyz(5.97, y, LOW));
            default -> faceted(0.03, 5.97, y);
        });
        Loaded slab = bay.loaded("defaults: {steel: B400B, coverMm: 20, bottom: d20@100}");
        assertThat(slab.slab().features(BarZone.class)).singleElement().satisfies(zone -> {
            assertThat(new double[] {
                        zone.areaMm2PerM(),
                        zone.diameterMm(),
                        zone.axisMm(),
                        zone.directionRad(),
                        zone.area().getArea()
                    })
                    .containsExactly(new double[] {565, 12, 36, 0, 24}, within(0.01));
            assertThat(zone.top()).isFalse();
        });
        assertThat(List.of(slab.input("modelledBars"), slab.input("steel"), slab.input("coverMm")))
                .containsExactly("20 MODEL", "B500C MODEL", "30 MODEL");
    }

    @Test
    void lapsAndBarsDrawnTwiceCountOnce() {
        Bay bay = new Bay();
        mat(bay, y -> disk(0.012, 0.03, y, LOW, 3.3, y, LOW));
        mat(bay, y -> disk(0.012, 0.03, y, LOW, 3.3, y, LOW));
        mat(bay, y -> disk(0.012, 2.7, y + 0.012, LOW, 5.97, y + 0.012, LOW));
        Loaded slab = bay.loaded("");
        assertThat(List.of(area(slab, false, 1, 2), area(slab, false, 3, 2), area(slab, false, 5, 2)))
                .containsOnly(565.0);
    }

    @Test
    void extraBarsAddUpWhereTheyAreAnchored() {
        Bay bay = new Bay();
        mat(bay, y -> disk(0.012, 0.03, y, LOW, 5.97, y, LOW));
        mat(bay, y -> disk(0.012, 2, y + 0.1, LOW, 4, y + 0.1, LOW));
        mat(bay, y -> disk(0.012, 0.03, y, 2.96, 1.5, y, 2.96));
        Loaded slab = bay.loaded("");
        assertThat(List.of(
                        area(slab, false, 3, 2),
                        area(slab, false, 2.05, 2),
                        area(slab, true, 1, 2),
                        area(slab, true, 3, 2)))
                .containsExactly(1131.0, 565.0, 565.0, 0.0);
    }

    @Test
    void aBeamsBarsAndLinksAreNotTheSlabs() {
        Bay bay = new Bay();
        bay.storey.beam("B", 0, 2, 6, 2, 0.4, 0.5, 3).material("Concrete");
        mat(bay, y -> disk(0.012, 0.03, y, LOW, 5.97, y, LOW));
        bar(bay, disk(0.025, 0.03, 1.9, 2.95, 5.97, 1.9, 2.95));
        bar(bay, disk(0.008, 3, 1.83, 2.53, 3, 1.83, 2.97, 3, 2.17, 2.97, 3, 2.17, 2.53));
        Loaded slab = bay.loaded("");
        assertThat(slab.input("modelledBars")).isEqualTo("20 MODEL");
        assertThat(slab.slab().features(BarZone.class)).allMatch(zone -> !zone.top() && zone.diameterMm() == 12);
    }

    @Test
    void aRuleTakesTheirPlaceAndTrimmersAloneAreNoMat() {
        Bay bay = new Bay();
        mat(bay, y -> disk(0.012, 0.03, y, LOW, 5.97, y, LOW));
        assertThat(bay.loaded("slabs: [{match: {name: S}, bottom: d8@200}]")
                        .slab()
                        .features(BarZone.class))
                .isEmpty();
        Bay trimmed = new Bay();
        bar(trimmed, disk(0.016, 2, 2, LOW, 4, 2, LOW));
        assertThat(trimmed.loaded("").slab().features(BarZone.class)).isEmpty();
    }

    @Test
    void aMeshDrawnAsASheetIsReadFromItsAttributes() {
        Bay bay = new Bay();
        bay.model.siteRotation(30).unit(LengthUnit.MILLIMETRE);
        bay.storey
                .part("IfcReinforcingMesh", "M", Body.box(0.03, 0.03, 2.825, 5.97, 3.97, 2.841))
                .attributes(out ->
                        List.of("B500A", 5940.0, 3940.0, 8.0, 6.0, Step.UNSET, Step.UNSET, 150.0, 200.0, Step.UNSET));
        assertThat(bay.loaded("").slab().features(BarZone.class))
                .map(zone -> Math.round(Math.toDegrees(zone.directionRad())) + ": " + zone.areaMm2PerM() + " on "
                        + Math.round(zone.area().getArea()))
                .containsExactlyInAnyOrder("30: 335.0 on 24", "-60: 141.0 on 24");
    }

    @ParameterizedTest
    @CsvSource({"0.012, PASS", "0.005, FAIL"})
    void theyDecideTheVerdictAndNotTheDefaults(double diameter, Status expected) {
        Bay bay = new Bay();
        mat(bay, y -> disk(diameter, 0.03, y, LOW, 5.97, y, LOW));
        for (int i = 0; i < 30; i++) {
            bar(bay, disk(diameter, 0.1 + 0.2 * i, 0.03, LOW + diameter, 0.1 + 0.2 * i, 3.97, LOW + diameter));
        }
        SlabResult slab = Runs.slab(
                Runs.check(
                        bay.model,
                        "defaults: {concrete: C30/37, superimposedDeadKnM2: 1, imposedKnM2: 3, bottom: d16@100, top: d10@150}"),
                "S");
        assertThat(slab.status()).as(slab.reason().toString()).isEqualTo(expected);
    }

    @Test
    void aBarThatCannotBeReadKeepsTheSlabFromPass() {
        Bay bay = new Bay();
        bar(bay, disk(-1, 0, 0, LOW, 1, 0, LOW));
        assertThat(bay.loaded("").missing()).containsExactly("detailing.unreadBars", "loading.damagedData");
    }
}
