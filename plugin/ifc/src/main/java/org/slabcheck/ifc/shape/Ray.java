package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** A vertical line through a tree of polyhedra, along which the set operations act on intervals. */
final class Ray {
    record Hit(double z, Facet facet) {}

    record Interval(Hit low, Hit high) {}

    private final Map<Polyhedron, List<Hit>> hits = new HashMap<>();

    Ray(Coordinate at, List<Facet> candidates) {
        for (Facet facet : candidates) {
            if (facet.covers(at)) {
                hits.computeIfAbsent(facet.owner, owner -> new ArrayList<>()).add(new Hit(facet.z(at), facet));
            }
        }
    }

    /** False if it enters a polyhedron and never leaves, as it can within the tolerance of an edge. */
    boolean isSound() {
        return hits.values().stream().allMatch(list -> list.size() % 2 == 0);
    }

    /** The material on this line, from the bottom up. */
    List<Interval> through(Csg node) {
        if (node instanceof Polyhedron polyhedron) {
            return inside(polyhedron);
        }
        List<Interval> result = through(node.children().get(0));
        for (Csg child : node.children().subList(1, node.children().size())) {
            List<Interval> other = through(child);
            if (node instanceof Csg.Intersection) {
                result = without(result, without(result, other));
            } else if (!other.isEmpty()) {
                result = node instanceof Csg.Difference
                        ? without(result, other)
                        : joined(Stream.concat(result.stream(), other.stream()).toList());
            }
        }
        return result;
    }

    private List<Interval> inside(Polyhedron polyhedron) {
        List<Hit> crossings = hits.get(polyhedron);
        if (crossings == null) {
            return List.of();
        }
        crossings.sort(Comparator.comparingDouble(Hit::z));
        List<Interval> intervals = new ArrayList<>();
        Hit entry = crossings.get(0);
        int depth = 0;
        for (Hit hit : crossings) {
            entry = depth == 0 ? hit : entry;
            depth = polyhedron.oriented() ? depth + (hit.facet.planArea > 0 ? -1 : 1) : 1 - depth;
            if (depth == 0) {
                intervals.add(new Interval(entry, hit));
            }
        }
        return joined(intervals);
    }

    private static List<Interval> joined(List<Interval> intervals) {
        List<Interval> sorted = new ArrayList<>(intervals);
        sorted.sort(Comparator.comparingDouble(interval -> interval.low.z));
        List<Interval> joined = new ArrayList<>();
        for (Interval next : sorted) {
            int last = joined.size() - 1;
            if (last < 0 || next.low.z > joined.get(last).high.z + Solid.TOLERANCE) {
                joined.add(next);
            } else if (next.high.z > joined.get(last).high.z) {
                joined.set(last, new Interval(joined.get(last).low, next.high));
            }
        }
        joined.removeIf(interval -> interval.high.z - interval.low.z <= Solid.TOLERANCE);
        return joined;
    }

    private static List<Interval> without(List<Interval> material, List<Interval> cuts) {
        List<Interval> left = new ArrayList<>();
        for (Interval interval : material) {
            Hit low = interval.low;
            for (Interval cut : cuts) {
                if (cut.high.z > low.z && cut.low.z < interval.high.z) {
                    left.add(new Interval(low, cut.low));
                    low = cut.high;
                }
            }
            left.add(new Interval(low, interval.high));
        }
        left.removeIf(interval -> interval.high.z - interval.low.z <= Solid.TOLERANCE);
        return left;
    }
}
