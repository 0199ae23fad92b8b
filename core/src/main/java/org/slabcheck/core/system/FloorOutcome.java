package org.slabcheck.core.system;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.text.Text;

/**
 * What a floor system made of a floor.
 *
 * @param slabs an outcome for every slab
 * @param reactions of the parts that could be analysed; on a beam only where the system does not follow it to its own supports
 */
public record FloorOutcome(Map<ElementRef, Outcome> slabs, List<Reaction> reactions) {
    public static FloorOutcome unchecked(Floor floor, Text reason) {
        Map<ElementRef, Outcome> slabs = new LinkedHashMap<>();
        floor.slabs().forEach(slab -> slabs.put(slab.element(), new Outcome.Unchecked(reason)));
        return new FloorOutcome(slabs, List.of());
    }
}
