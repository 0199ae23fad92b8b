package org.slabcheck.core.system.solid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.plate.ContinuousFloor;
import org.slabcheck.core.system.plate.Panel;

/**
 * Solid slabs, cast in place and analysed together as a continuous plate.
 *
 * @param meshScale 1, or less to study how the results depend on the mesh
 */
public record SolidSystem(double meshScale) implements FloorSystem {
    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        List<SolidSlab> slabs =
                floor.slabs().stream().map(slab -> new SolidSlab(slab, code)).toList();
        List<Panel> panels =
                slabs.stream().flatMap(slab -> slab.panels().stream()).toList();
        List<Load> loads = slabs.stream().flatMap(slab -> slab.loads().stream()).toList();
        ContinuousFloor analysed = new ContinuousFloor(floor, panels, loads, code, meshScale);
        Map<ElementRef, Outcome> outcomes = new LinkedHashMap<>();
        slabs.forEach(slab -> outcomes.put(slab.element(), slab.outcome(analysed, "SOLID")));
        return new FloorOutcome(outcomes, List.of());
    }
}
