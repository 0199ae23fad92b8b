package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;
import org.slabcheck.testmodels.Body;
import org.slabcheck.testmodels.IfcBuilder;
import org.slabcheck.testmodels.Outline;
import org.slabcheck.testmodels.Part;
import org.slabcheck.testmodels.Step;
import org.slabcheck.testmodels.Storey;

/** Faults in slab geometry that users of other tools have reported. The floor is 200 mm thick and spans 5 m. */
class ExportedGeometryTest {
    private static final double Q = 13.275;

    private final IfcBuilder model = new IfcBuilder();
    private final Storey level = model.storey("Level 1", 3);

    ExportedGeometryTest() {
        for (int x : new int[] {0, 5, 8, 11}) {
            level.wall("W" + x, x, 0, x, 6, 0.2, 0, 2.8).material("Concrete");
        }
    }

    private SlabResult result(String name) {
        return Runs.slab(Runs.check(model, ""), name);
    }

    private void quantities(Part slab, double width, double depth, double area) {
        model.raw((out, placement) -> {
            List<Object> values = List.of(
                    out.step.add("IfcQuantityLength", "Width", Step.UNSET, Step.UNSET, width, Step.UNSET),
                    out.step.add("IfcQuantityLength", "Depth", Step.UNSET, Step.UNSET, depth, Step.UNSET),
                    out.step.add("IfcQuantityArea", "NetArea", Step.UNSET, Step.UNSET, area, Step.UNSET));
            out.rooted(
                    "IfcRelDefinesByProperties",
                    "",
                    List.of(out.of(slab)),
                    out.rooted("IfcElementQuantity", "Qto_SlabBaseQuantities", Step.UNSET, values));
        });
    }

    /** https://github.com/IfcOpenShell/IfcOpenShell/issues/8053 and https://github.com/Autodesk/revit-ifc/issues/514 */
    @Test
    void swappedOrAbsentQuantitiesChangeNothing() {
        Part slab = level.part("IfcSlab", "S", Body.box(0, 0, 2.8, 5, 6, 3));
        SlabResult without = result("S");
        quantities(slab, 5, 0.2, 30);
        SlabResult swapped = result("S");
        assertThat(model.text()).contains("IFCQUANTITYLENGTH('Width',$,$,5.");
        assertThat(Runs.input(swapped, "thicknessMm").value()).isEqualTo("200");
        assertThat(swapped.status()).isEqualTo(without.status());
        assertThat(swapped.governing().orElseThrow().utilisation())
                .isEqualTo(without.governing().orElseThrow().utilisation());
    }

    /** https://github.com/Autodesk/revit-ifc/issues/317 */
    @Test
    void aFloorWithAPartForEachLayerIsCheckedOnce() {
        Part slab = level.part("IfcSlab", "S");
        slab.child("IfcBuildingElementPart", "Core", Body.box(0, 0, 2.8, 5, 6, 3))
                .material("Concrete");
        slab.child("IfcBuildingElementPart", "Top", Body.box(0, 0, 3, 5, 6, 3.06))
                .material("Screed");
        assertThat(Runs.check(model, "").slabs()).singleElement().satisfies(result -> {
            assertThat(result.geometry().orElseThrow().volumeM3()).isCloseTo(30 * 0.26, within(1e-6));
            assertThat(Runs.input(result, "thicknessMm").value()).isEqualTo("200");
            assertThat(result.supports()).hasSize(2);
        });
    }

    /** https://github.com/Autodesk/revit-ifc/issues/371 */
    @Test
    void triangularSubSlabsAreOnePlate() {
        Part slab = level.part("IfcSlab", "S");
        slab.child("IfcSlab", "A", Body.prism(Outline.polygon(0, 0, 5, 0, 5, 6), 2.8, 3));
        slab.child("IfcSlab", "B", Body.prism(Outline.polygon(0, 0, 5, 6, 0, 6), 2.8, 3));
        assertThat(result("S").status()).isEqualTo(Status.OUT_OF_SCOPE);
        Effects effects = Runs.findings(result("A")).effects();
        assertThat(effects.totalDesignLoadKn()).isCloseTo(30 * Q, withinPercentage(0.01));
        assertThat(effects.maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(5));
    }

    /** https://github.com/Autodesk/revit-ifc/issues/246 */
    @Test
    void eachPieceHasItsOwnAreaAndSpan() {
        quantities(level.part("IfcSlab", "Large", Body.box(0, 0, 2.8, 5, 6, 3)), 0.2, 5, 48);
        quantities(level.part("IfcSlab", "Small", Body.box(8, 0, 2.8, 11, 6, 3)), 0.2, 5, 48);
        assertThat(result("Small").geometry().orElseThrow().planAreaM2()).isCloseTo(18, within(1e-6));
        assertThat(Runs.findings(result("Small")).effects().maxSaggingKnmPerM())
                .isCloseTo(Q * 9 / 8, withinPercentage(5));
    }

    @Test
    void twoSolidsOfOneSlabDoNotSpanTheGapBetweenThem() {
        level.part("IfcSlab", "S", Body.box(0, 0, 2.8, 5, 6, 3), Body.box(8, 0, 2.8, 11, 6, 3));
        Effects effects = Runs.findings(result("S")).effects();
        assertThat(effects.totalDesignLoadKn()).isCloseTo(48 * Q, withinPercentage(0.01));
        assertThat(effects.maxSaggingKnmPerM()).isCloseTo(Q * 25 / 8, withinPercentage(5));
    }

    /** https://github.com/IfcOpenShell/IfcOpenShell/issues/2523 */
    @Test
    void anObliqueExtrusionIsMeasuredNormalToItsFace() {
        // A 3-4-5 slope, extruded 250 mm straight up.
        level.part("IfcSlab", "S", Body.raw("SweptSolid", out -> {
            Object axes = out.step.add(
                    "IfcAxis2Placement3D",
                    out.step.add("IfcCartesianPoint", List.of(2.5, 3.0, 5.0)),
                    out.step.add("IfcDirection", List.of(-0.6, 0.0, 0.8)),
                    out.step.add("IfcDirection", List.of(0.8, 0.0, 0.6)));
            return out.step.add(
                    "IfcExtrudedAreaSolid",
                    out.rectangle(0, 6.25, 6),
                    axes,
                    out.step.add("IfcDirection", List.of(0.6, 0.0, 0.8)),
                    0.25);
        }));
        SlabGeometry geometry = result("S").geometry().orElseThrow();
        assertThat(geometry.thicknessMm()).isCloseTo(200, within(0.01));
        assertThat(geometry.planAreaM2()).isCloseTo(30, within(1e-6));
    }
}
