package org.slabcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.spec.use.Perch;
import org.slabcheck.ifc.step.StepFile;

/** The expected figures were summed from the files' text by a script that shares nothing with SlabCheck. */
class CountedLoadsTest {
    private static final String SHARED = System.getProperty("shared.dir", "");

    @BeforeEach
    void needsThePublicModels() {
        assumeFalse(SHARED.isBlank());
    }

    private static List<Loaded> slabs(String name) {
        return Loaded.all(
                StepFile.read(Path.of(SHARED, "models", name)), "defaults: {imposedKnM2: 0, superimposedDeadKnM2: 0}");
    }

    @Test
    void theActionsOfAnEtabsTower() {
        List<Loaded> slabs = slabs("etabs-tower.ifc");
        assertThat(slabs).hasSize(235);
        double lines = slabs.stream()
                .mapToDouble(slab -> slab.loads().stream()
                                .filter(load -> load.action() == Action.PERMANENT)
                                .mapToDouble(Load::totalKn)
                                .sum()
                        - slab.slab().features(Perch.class).stream()
                                .mapToDouble(perch -> perch.ownWeight().totalKn())
                                .sum())
                .sum();
        assertThat(new double[] {
                    slabs.stream()
                            .mapToDouble(slab -> slab.totalKn(Action.IMPOSED))
                            .sum(),
                    slabs.stream()
                            .mapToDouble(slab -> slab.totalKn(Action.FINISHES))
                            .sum(),
                    lines
                })
                .containsExactly(new double[] {30016.6, 26438.3, 33816.8}, within(1.0));
    }

    @Test
    void theBarsOfARevitHouse() {
        List<Loaded> slabs = slabs("revit-br-rebar.ifc");
        assertThat(slabs)
                .map(slab -> slab.input("modelledBars"))
                .containsExactlyInAnyOrder("16 MODEL", "36 MODEL", "16 MODEL", "36 MODEL", "23 MODEL");
        // The large slabs have 15 bars of 10 mm over 3.95 m one way, and 21 over 5.95 m on top of them.
        for (Loaded slab :
                slabs.stream().filter(each -> each.slab().plan().getArea() > 20).toList()) {
            assertThat(slab.slab().features(BarZone.class))
                    .map(zone -> List.of(zone.areaMm2PerM(), zone.axisMm()))
                    .containsExactlyInAnyOrder(
                            List.of(Math.rint(78.54 * 14 / 3.95), 25.0), List.of(Math.rint(78.54 * 20 / 5.95), 35.0));
        }
    }
}
