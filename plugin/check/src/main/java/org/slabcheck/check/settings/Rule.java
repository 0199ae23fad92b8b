package org.slabcheck.check.settings;

import java.util.List;
import java.util.Map;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.loads.SlabNames;

/** Inputs for the slabs that meet all of its conditions. */
public record Rule(Map<Field, Wildcards> conditions, List<Sourced<?>> inputs, Text place) {
    /** What a condition looks at. */
    public enum Field {
        NAME,
        TYPE,
        STOREY,
        MATERIAL,
        GLOBAL_ID;

        private boolean fits(SlabNames slab, Wildcards patterns) {
            return switch (this) {
                case NAME -> patterns.matchName(slab.name());
                case TYPE -> slab.types().stream().anyMatch(patterns::matchName);
                case STOREY -> patterns.matchName(slab.storey());
                case MATERIAL -> slab.materials().stream().anyMatch(patterns::matchName);
                case GLOBAL_ID -> patterns.matchId(slab.globalId());
            };
        }
    }

    boolean fits(SlabNames slab) {
        return conditions.entrySet().stream()
                .allMatch(condition -> condition.getKey().fits(slab, condition.getValue()));
    }
}
