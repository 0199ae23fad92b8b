package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.plan.Plan;

/** Cuts overlapping areas into pieces that do not overlap, each with all that lies on it. */
final class Patchwork<T> {
    /** Less than this many m2 is a sliver from two outlines that nearly agree. */
    static final double SLIVER_M2 = 1e-3;

    /** Half the widest wall, in metres. */
    private static final double GAP_M = 0.25;

    record Piece<T>(Geometry area, List<T> items) {}

    private List<Piece<T>> pieces = new ArrayList<>();

    void add(Geometry area, T item) {
        List<Piece<T>> next = new ArrayList<>();
        Geometry rest = area;
        for (Piece<T> piece : pieces) {
            Geometry both = piece.area().getEnvelopeInternal().intersects(area.getEnvelopeInternal())
                    ? Plan.intersection(piece.area(), area)
                    : Plan.empty();
            if (both.getArea() < SLIVER_M2) {
                next.add(piece);
                continue;
            }
            next.add(new Piece<>(Plan.difference(piece.area(), area), piece.items()));
            next.add(new Piece<>(
                    both, Stream.concat(piece.items().stream(), Stream.of(item)).toList()));
            rest = Plan.difference(rest, piece.area());
        }
        next.add(new Piece<>(rest, List.of(item)));
        next.removeIf(piece -> piece.area().getArea() < SLIVER_M2);
        pieces = next;
    }

    List<Piece<T>> pieces() {
        return pieces;
    }

    /** Rooms and finishes stop at walls. Each grows into the strips beside it that are too narrow to be anything else. */
    static List<Geometry> grown(List<Geometry> areas, Geometry plan) {
        if (areas.isEmpty()) {
            return areas;
        }
        Geometry rest = Plan.difference(plan, Plan.union(areas));
        Geometry strips = Plan.difference(rest, Plan.offset(Plan.offset(rest, -GAP_M - 0.001), GAP_M + 0.002));
        List<Geometry> grown = new ArrayList<>(areas);
        // First half way, so that two rooms share a thin wall.
        for (double reach : new double[] {0.1, 2 * GAP_M + 0.01}) {
            for (int i = 0; i < areas.size() && !strips.isEmpty(); i++) {
                Geometry around = Plan.offset(areas.get(i), reach);
                grown.set(i, Plan.union(List.of(grown.get(i), Plan.intersection(around, strips))));
                strips = Plan.difference(strips, around);
            }
        }
        return grown;
    }
}
