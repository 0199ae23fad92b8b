package org.slabcheck.check.finding;

import java.util.Map;
import java.util.OptionalDouble;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.text.Text;

/**
 * An engineer's acceptance of a finding.
 *
 * @param match every condition must fit the slab
 * @param check patterns for check ids, ids of missing checks and input keys, or {@code NOT_CHECKED}
 * @param utilisation the highest that is accepted. Without it no failure is waived
 * @param place where the settings give it
 */
public record Waiver(
        Map<Field, Wildcards> match, Wildcards check, OptionalDouble utilisation, String reason, Text place) {
    /** What a condition looks at. */
    public enum Field {
        NAME,
        STOREY,
        GLOBAL_ID
    }

    boolean fits(SlabResult slab) {
        return match.entrySet().stream().allMatch(condition -> switch (condition.getKey()) {
            case NAME -> condition.getValue().matchName(slab.element().name());
            case STOREY -> condition.getValue().matchName(slab.storey());
            case GLOBAL_ID -> condition.getValue().matchId(slab.element().globalId());
        });
    }
}
