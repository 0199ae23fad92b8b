package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.plan.Plan;

/** Gives regions thinner than the tolerance to their neighbours, so that they leave no slits and no cells. */
final class Slivers {
    private static final int MAX_ROUNDS = 20;

    private Slivers() {}

    /** Each sliver takes the spans across its longest edge that borders a filled region. */
    static void absorb(List<Polygon> slivers, Map<Polygon, List<Span>> filled) {
        if (slivers.isEmpty()) {
            return;
        }
        Map<LineSegment, List<Span>> beside = new HashMap<>();
        filled.forEach((region, spans) -> edges(region).forEach(edge -> beside.put(edge, spans)));
        List<Polygon> pending = slivers;
        for (int round = 0; round < MAX_ROUNDS && !pending.isEmpty(); round++) {
            List<Polygon> enclosed = new ArrayList<>();
            for (Polygon sliver : pending) {
                List<LineSegment> edges = edges(sliver);
                Optional<List<Span>> spans = edges.stream()
                        .filter(beside::containsKey)
                        .max(Comparator.comparingDouble(LineSegment::getLength))
                        .map(beside::get);
                if (spans.isPresent()) {
                    filled.put(sliver, spans.get());
                    edges.forEach(edge -> beside.putIfAbsent(edge, spans.get()));
                } else {
                    enclosed.add(sliver);
                }
            }
            pending = enclosed;
        }
    }

    private static List<LineSegment> edges(Polygon region) {
        return Plan.segments(region).stream()
                .map(edge -> Arrangement.edge(edge.p0, edge.p1))
                .toList();
    }
}
