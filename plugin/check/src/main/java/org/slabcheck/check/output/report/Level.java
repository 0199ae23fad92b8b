package org.slabcheck.check.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.result.ModelResult;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;

/** The slabs that one plan shows: those of a storey, parted where some lie a floor above the others. */
record Level(String storey, List<SlabResult> slabs) {
    private static final double HEADROOM_M = 2;

    /** From the lowest to the highest. A slab with no shape is on no plan. */
    static List<Level> allOf(ModelResult result) {
        List<Level> levels = new ArrayList<>();
        Map<String, Level> latest = new HashMap<>();
        for (SlabResult slab : result.slabs()) {
            if (slab.geometry().filter(body -> !body.plan().isEmpty()).isEmpty()) {
                continue;
            }
            Level level = latest.get(slab.storey());
            if (level == null || body(slab).topM() - body(level.slabs().get(0)).topM() > HEADROOM_M) {
                level = new Level(slab.storey(), new ArrayList<>());
                latest.put(slab.storey(), level);
                levels.add(level);
            }
            level.slabs().add(slab);
        }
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
