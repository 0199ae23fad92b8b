package org.slabcheck.ifc.floors.precast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.shape.Cell;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.shape.Span;

/** Cuts sections through the units of one model. Most units are alike, so each section is assembled only once. */
final class Cutter {
    /** A piece of a section between two verticals, in tenths of a mm. */
    private record Slice(long from, long to, long bottomFrom, long bottomTo, long topFrom, long topTo) {
        Geometry shape() {
            return Plan.polygon(
                            from / 10.0,
                            bottomFrom / 10.0,
                            to / 10.0,
                            bottomTo / 10.0,
                            to / 10.0,
                            topTo / 10.0,
                            from / 10.0,
                            topFrom / 10.0)
                    .convexHull();
        }
    }

    private final Map<List<Slice>, Geometry> known = new HashMap<>();

    /** In mm, from a point in a direction. Heights are measured from the plane of the top, so a slope does not show. */
    Geometry cut(Solid solid, Coordinate start, double angleRad, Plane top) {
        List<Slice> slices = new ArrayList<>();
        Vector2D along = new Vector2D(Math.cos(angleRad), Math.sin(angleRad));
        for (Cell cell : solid.cells()) {
            double[] at = crossings(cell.plan(), start, angleRad);
            for (int i = 0; i + 1 < at.length; i += 2) {
                Coordinate a = along.multiply(at[i]).translate(start);
                Coordinate b = along.multiply(at[i + 1]).translate(start);
                for (Span span : cell.spans()) {
                    slices.add(new Slice(
                            tenths(at[i]),
                            tenths(at[i + 1]),
                            below(span.bottom(), top, a),
                            below(span.bottom(), top, b),
                            below(span.top(), top, a),
                            below(span.top(), top, b)));
                }
            }
        }
        slices.sort(Comparator.comparingLong(Slice::from)
                .thenComparingLong(Slice::to)
                .thenComparingLong(Slice::bottomFrom));
        return known.computeIfAbsent(slices, Cutter::assembled);
    }

    /** The distances, in order, at which a line enters and leaves an area. */
    static double[] crossings(Geometry area, Coordinate start, double angleRad) {
        double cos = Math.cos(angleRad);
        double sin = Math.sin(angleRad);
        DoubleStream.Builder found = DoubleStream.builder();
        for (LineSegment edge : Plan.segments(area)) {
            double left0 = (edge.p0.y - start.y) * cos - (edge.p0.x - start.x) * sin;
            double left1 = (edge.p1.y - start.y) * cos - (edge.p1.x - start.x) * sin;
            if ((left0 > 0) != (left1 > 0)) {
                Coordinate at = edge.pointAlong(left0 / (left0 - left1));
                found.add((at.x - start.x) * cos + (at.y - start.y) * sin);
            }
        }
        return found.build().sorted().toArray();
    }

    /** The length of a line that lies inside, given its crossings. */
    static double length(double[] crossings) {
        return IntStream.range(0, crossings.length / 2)
                .mapToDouble(i -> crossings[2 * i + 1] - crossings[2 * i])
                .sum();
    }

    /** Closing takes out the hairline gaps between the cells of a mesh. */
    private static Geometry assembled(List<Slice> slices) {
        Geometry whole = Plan.union(slices.stream()
                .flatMap(slice -> Plan.polygons(slice.shape()).stream())
                .toList());
        return TopologyPreservingSimplifier.simplify(Plan.offset(Plan.offset(whole, 0.3), -0.3), 0.05);
    }

    private static long below(Plane face, Plane top, Coordinate at) {
        return tenths(face.z(at.x, at.y) - top.z(at.x, at.y));
    }

    /** The small bias keeps equal units from rounding apart. */
    private static long tenths(double metres) {
        return Math.round(1e4 * metres + 0.013);
    }
}
