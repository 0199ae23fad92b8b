package org.slabcheck.check.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.slabcheck.core.result.ModelResult;

/**
 * The findings of an earlier run.
 *
 * @param name of the file that held them
 * @param globalIds of the slabs that the file names
 */
public record Previous(String name, String projectGlobalId, Set<String> globalIds, List<Entry> entries) {
    /**
     * One earlier finding.
     *
     * @param entityId the slab's number in that revision if its rank among twins is a guess, else 0
     */
    public record Entry(Trace trace, boolean closed, int entityId) {}

    /** False if the earlier results are those of another building. */
    boolean belongsTo(ModelResult result) {
        return projectGlobalId.equals(result.model().projectGlobalId())
                || globalIds.isEmpty()
                || result.slabs().stream()
                        .anyMatch(slab -> globalIds.contains(slab.element().globalId()));
    }

    Map<String, Entry> byKey(SlabIndex index) {
        return entries.stream()
                .map(entry -> ranked(entry, index))
                .collect(Collectors.toMap(
                        entry -> entry.trace().key(), entry -> entry, (first, second) -> first, LinkedHashMap::new));
    }

    /** Results without findings hold no positions in plan, so a twin that has kept its number gives the rank. */
    private Entry ranked(Entry entry, SlabIndex index) {
        Trace old = entry.trace();
        return index.sharing(old.slabs().get(0).globalId()).stream()
                .filter(slab -> entry.entityId() > 0 && slab.element().id() == entry.entityId())
                .findFirst()
                .map(index::key)
                .map(key -> new Trace(
                        Trace.ownGuid(projectGlobalId, key, old.status()),
                        old.status(),
                        old.cause(),
                        old.title(),
                        List.of(key),
                        old.checks(),
                        old.givenInputs(),
                        old.missingChecks(),
                        old.utilisation()))
                .map(trace -> new Entry(trace, entry.closed(), 0))
                .orElse(entry);
    }
}
