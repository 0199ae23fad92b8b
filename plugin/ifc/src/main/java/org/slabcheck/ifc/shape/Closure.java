package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Decides whether loose faces close round a volume: each piece of edge must be used an even number of times. */
final class Closure {
    private static final double WELD = 2 * Solid.TOLERANCE;
    private static final long MAX_SPLIT_WORK = 50_000_000;

    private record GridCell(long x, long y, long z) {}

    private record Edge(int low, int high) {}

    private final List<Vec> vertices = new ArrayList<>();
    private final Map<Vec, Integer> known = new HashMap<>();
    private final Map<GridCell, Integer> grid = new HashMap<>();

    private Closure() {}

    static Optional<Polyhedron> of(List<Face> faces) {
        return faces.isEmpty() ? Optional.empty() : new Closure().close(faces);
    }

    private Optional<Polyhedron> close(List<Face> faces) {
        List<Face> welded = new ArrayList<>();
        Map<Edge, Integer> balance = new HashMap<>();
        for (Face face : faces) {
            welded.add(face.map(point -> vertices.get(weld(point))));
            for (List<Vec> ring : face.rings()) {
                for (int i = 0; i < ring.size(); i++) {
                    add(balance, weld(ring.get(i)), weld(ring.get((i + 1) % ring.size())), 1);
                }
            }
        }
        Collection<Integer> unmatched = splitAtJunctions(balance).values();
        return unmatched.stream().allMatch(count -> count % 2 == 0)
                ? Optional.of(new Polyhedron(welded, unmatched.isEmpty()))
                : Optional.empty();
    }

    private int weld(Vec point) {
        return known.computeIfAbsent(point, this::nearbyOrNew);
    }

    private int nearbyOrNew(Vec point) {
        GridCell cell =
                new GridCell(Math.round(point.x() / WELD), Math.round(point.y() / WELD), Math.round(point.z() / WELD));
        for (int i = 0; i < 27; i++) {
            Integer near = grid.get(new GridCell(cell.x + i % 3 - 1, cell.y + i / 3 % 3 - 1, cell.z + i / 9 - 1));
            if (near != null && vertices.get(near).distance(point) <= WELD) {
                return near;
            }
        }
        grid.putIfAbsent(cell, vertices.size());
        vertices.add(point);
        return vertices.size() - 1;
    }

    /** One long edge may be matched by several short ones. */
    private Map<Edge, Integer> splitAtJunctions(Map<Edge, Integer> loose) {
        Set<Integer> ends = new TreeSet<>();
        loose.keySet().forEach(edge -> Collections.addAll(ends, edge.low, edge.high));
        if ((long) ends.size() * loose.size() > MAX_SPLIT_WORK) {
            return loose;
        }
        Map<Edge, Integer> split = new HashMap<>();
        loose.forEach((edge, count) -> {
            Vec start = vertices.get(edge.low);
            double length = vertices.get(edge.high).distance(start);
            Vec along = vertices.get(edge.high).minus(start).unit();
            NavigableMap<Double, Integer> stops = new TreeMap<>(Map.of(length, edge.high));
            for (int end : ends) {
                Vec offset = vertices.get(end).minus(start);
                double at = offset.dot(along);
                if (at > 0 && at < length && offset.across(along).length() < Solid.TOLERANCE) {
                    stops.put(at, end);
                }
            }
            int from = edge.low;
            for (int to : stops.values()) {
                add(split, from, to, count);
                from = to;
            }
        });
        return split;
    }

    private static void add(Map<Edge, Integer> balance, int from, int to, int count) {
        if (from != to) {
            Edge edge = new Edge(Math.min(from, to), Math.max(from, to));
            balance.merge(edge, from < to ? count : -count, (a, b) -> a + b == 0 ? null : a + b);
        }
    }
}
