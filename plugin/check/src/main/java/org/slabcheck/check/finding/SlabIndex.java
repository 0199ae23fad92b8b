package org.slabcheck.check.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.result.SlabResult;

/** The slabs of one result by their keys. */
final class SlabIndex {
    /** Entity numbers change with every export, so twins are told apart by where they lie. */
    private static final Comparator<SlabResult> BY_PLACE = byMillimetre(SlabGeometry::topM)
            .thenComparing(
                    byMillimetre(body -> body.plan().getEnvelopeInternal().getMinX()))
            .thenComparing(
                    byMillimetre(body -> body.plan().getEnvelopeInternal().getMinY()))
            .thenComparing(slab -> slab.element().name())
            .thenComparingInt(slab -> slab.element().id());

    private final Map<String, List<SlabResult>> byGlobalId;

    SlabIndex(List<SlabResult> slabs) {
        byGlobalId = slabs.stream()
                .sorted(BY_PLACE)
                .collect(Collectors.groupingBy(slab -> slab.element().globalId()));
    }

    SlabKey key(SlabResult slab) {
        String globalId = slab.element().globalId();
        return new SlabKey(globalId, sharing(globalId).indexOf(slab));
    }

    List<SlabResult> sharing(String globalId) {
        return byGlobalId.getOrDefault(globalId, List.of());
    }

    /** Those of the slabs that are still in the model. */
    List<SlabResult> find(List<SlabKey> keys) {
        return keys.stream()
                .filter(key -> key.twin() < sharing(key.globalId()).size())
                .map(key -> sharing(key.globalId()).get(key.twin()))
                .toList();
    }

    private static Comparator<SlabResult> byMillimetre(ToDoubleFunction<SlabGeometry> metres) {
        return Comparator.comparingLong(slab -> slab.geometry()
                .map(body -> Math.round(1000 * metres.applyAsDouble(body)))
                .orElse(Long.MAX_VALUE));
    }
}
