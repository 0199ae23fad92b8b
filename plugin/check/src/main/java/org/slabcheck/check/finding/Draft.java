package org.slabcheck.check.finding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.result.SlabResult;
import org.slabcheck.core.result.Status;

/**
 * The slabs and causes that make up one finding of this run.
 *
 * @param cause empty for a slab's own finding
 * @param causes by slab, in the result's order; a failure has none
 */
record Draft(Status status, String cause, Map<SlabResult, List<Cause>> causes) {
    List<SlabResult> slabs() {
        return List.copyOf(causes.keySet());
    }

    List<Cause> allCauses() {
        return causes.values().stream().flatMap(List::stream).toList();
    }

    /**
     * A failure is always its slab's own finding. Another cause stays in the finding that it had, and otherwise is
     * one finding for all the slabs that share it.
     */
    static Map<String, Draft> allOf(List<SlabResult> slabs, SlabIndex index, Map<String, Previous.Entry> earlier) {
        Map<SlabResult, List<Cause>> all = new LinkedHashMap<>();
        Map<String, Integer> sharing = new HashMap<>();
        Set<String> decisive = new HashSet<>();
        for (SlabResult slab : slabs) {
            List<Cause> causes = Cause.of(slab);
            all.put(slab, causes);
            causes.forEach(cause -> sharing.merge(cause.id(), 1, Integer::sum));
            if (slab.status() != Status.FAIL) {
                causes.forEach(cause -> decisive.add(cause.id()));
            }
        }
        Map<String, Draft> drafts = new LinkedHashMap<>();
        all.forEach((slab, causes) -> {
            SlabKey key = index.key(slab);
            boolean fails = slab.status() == Status.FAIL;
            if (fails) {
                drafts.put(Trace.ownKey(key, Status.FAIL), new Draft(Status.FAIL, "", Map.of(slab, List.of())));
            }
            Status status = fails ? Status.PROVISIONAL : slab.status();
            String ownKey = Trace.ownKey(key, status);
            for (Cause cause : causes) {
                boolean hasOwn = covers(earlier.get(ownKey), cause);
                boolean common = earlier.containsKey(cause.id())
                        || (decisive.contains(cause.id()) && sharing.getOrDefault(cause.id(), 0) > 1);
                boolean shared = common && !hasOwn;
                // A failure names what it rests on, so its slab needs no second finding of its own.
                if (fails && !hasOwn && !shared) {
                    continue;
                }
                drafts.computeIfAbsent(
                                shared ? cause.id() : ownKey,
                                unused -> new Draft(status, shared ? cause.id() : "", new LinkedHashMap<>()))
                        .causes()
                        .computeIfAbsent(slab, unused -> new ArrayList<>())
                        .add(cause);
            }
        });
        return drafts;
    }

    private static boolean covers(Previous.@Nullable Entry own, Cause cause) {
        return own != null
                && !own.closed()
                && (own.trace().status() == Status.NOT_CHECKED
                        || own.trace().checks().isEmpty()
                        || own.trace().checks().contains(cause.id()));
    }
}
