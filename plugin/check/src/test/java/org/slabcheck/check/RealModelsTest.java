package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.check.settings.Settings;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.catalog.Systems;
import org.slabcheck.ifc.extract.Extraction;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.step.StepFile;

/** Public models, with the built-in loads: 1.35 (25 h + 1.5) + 1.5 x 3 kN/m2. */
class RealModelsTest {
    private static final String SHARED = System.getProperty("shared.dir", "");

    @BeforeEach
    void needsThePublicModels() {
        assumeFalse(SHARED.isBlank());
    }

    private static StepFile read(String name) {
        return StepFile.read(Path.of(SHARED, "models", name));
    }

    @Test
    void aBayOfTheFlatSlabSpansLikeABeamWithACantilever() {
        // 7.2 m between the column rows, with overhangs of 2.9 and 0.6 m. The 300 mm columns restrain little.
        // The span is worst with no imposed load on the overhangs.
        double mean = 16.65 * 7.2 * 7.2 / 8 - 12.15 * (2.9 * 2.9 + 0.6 * 0.6) / 4;

        assertThat(sagging("revit-flat-slab.ifc", 15936, Plan.rectangle(29.9, -11, 35.4, -6), "y"))
                .isCloseTo(mean, withinPercentage(10));
    }

    @Test
    void aCornerPanelOfTheFrameIsNearItsTabulatedCoefficient() {
        // 5 x 6 m with two continuous edges: 0.047 q lx2 by the yield-line tables, which assume rigid beams.
        assertThat(sagging("revit-cn-frame.ifc", 40237, Plan.rectangle(-10.5, -6.5, -7, -2.5), "x"))
                .isCloseTo(0.047 * 11.5875 * 25, withinPercentage(10));
    }

    @Test
    void aRoomOfTheInstituteIsAPanelClampedAlongItsLongSides() {
        // 3 x 4.7 m: Timoshenko gives 0.038 q a2 with the short sides clamped and 0.041 with them hinged.
        // In a chequerboard pattern half the imposed load acts as on a simply supported panel, with 0.084.
        assertThat(sagging("archicad-institute.ifczip", 220884, Plan.rectangle(6.5, 10, 8.5, 13), "x"))
                .isCloseTo((0.0395 * 14.4 + 0.084 * 2.25) * 9, withinPercentage(10));
    }

    /** The greatest sagging design moment in a window, which is cut out as a slab of its own to get its own result. */
    private static double sagging(String model, int slabId, Geometry window, String axis) {
        Floor floor = Extraction.of(IfcModel.of(read(model)), Settings.none()).floors().stream()
                .filter(each -> each.slabs().get(0).element().id() == slabId)
                .findFirst()
                .orElseThrow();
        Slab whole = floor.slabs().get(0);
        Slab.Zone zone = whole.zones().get(0);
        ElementRef part = new ElementRef(0, "", "", "");
        List<Slab> split = List.of(
                piece(whole, whole.element(), Plan.difference(zone.area(), window), whole.standing()),
                piece(whole, part, window, List.of()));
        Outcome outcome = new Systems(1)
                .check(new Floor(split, floor.supports()), Settings.none().code())
                .slabs()
                .get(part);
        return ((Outcome.Checked) outcome)
                .findings().checks().stream()
                        .filter(check -> check.id().equals("bending.sagging." + axis))
                        .findFirst()
                        .orElseThrow()
                        .demand();
    }

    private static Slab piece(Slab whole, ElementRef element, Geometry area, List<Load> standing) {
        Slab.Zone zone = new Slab.Zone(
                area, whole.zones().get(0).thicknessM(), whole.zones().get(0).topM());
        return new Slab(element, List.of(zone), 0, whole.inputs(), standing, List.of(), List.of());
    }
}
