package org.slabcheck.check.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;

/** The slabs that one plan shows: those of a storey, parted where some lie a floor above the others. */
record Level(String storey, List<SlabResult> slabs) {
    private static final double HEADROOM_M = 2;

    /** From the lowest to the highest, and those with no floors last. What is out of scope joins the nearest floors of its storey. */
    static List<Level> allOf(ModelResult result) {
        List<SlabResult> drawable = result.slabs().stream()
                .filter(slab ->
                        slab.geometry().filter(body -> !body.plan().isEmpty()).isPresent())
                .sorted(Comparator.comparing(slab -> slab.status() == Status.OUT_OF_SCOPE))
                .toList();
        List<Level> levels = new ArrayList<>();
        for (SlabResult slab : drawable) {
            ToDoubleFunction<Level> away = level ->
                    Math.abs(body(slab).topM() - body(level.slabs().get(0)).topM());
            Level level = levels.stream()
                    .filter(each -> each.storey().equals(slab.storey()))
                    .min(Comparator.comparingDouble(away))
                    .filter(nearest ->
                            slab.status() == Status.OUT_OF_SCOPE || away.applyAsDouble(nearest) <= HEADROOM_M)
                    .orElseGet(() -> new Level(slab.storey(), new ArrayList<>()));
            if (level.slabs().isEmpty()) {
                levels.add(level);
            }
            level.slabs().add(slab);
        }
        levels.sort(Comparator.comparing((Level level) -> !level.hasFloors()).thenComparingDouble(Level::topM));
        return levels;
    }

    static SlabGeometry body(SlabResult slab) {
        return slab.geometry().orElseThrow();
    }

    boolean hasFloors() {
        return slabs.stream().anyMatch(slab -> slab.status() != Status.OUT_OF_SCOPE);
    }

    /** What the plan is about: its floors, or else what is out of scope. */
    List<SlabResult> subjects() {
        return hasFloors()
                ? slabs.stream()
                        .filter(slab -> slab.status() != Status.OUT_OF_SCOPE)
                        .toList()
                : slabs;
    }

    /** That of the largest slab. */
    double topM() {
        return subjects().stream()
                .map(Level::body)
                .max(Comparator.comparingDouble(SlabGeometry::planAreaM2))
                .orElseThrow()
                .topM();
    }
}
