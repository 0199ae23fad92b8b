package org.slabcheck.core.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.Plan;

/** The edges of a slab around a convex loaded area, and the lines that part that area from the rest. In mm. */
final class FreeEdges {
    private static final double SHORTEST_MM = 1000 * Floor.CONTACT_M;
    private static final int MOST_DIRECTIONS = 4;
    private static final double ARC_STEP_RAD = Math.PI / 32;
    /** A line beyond which less than this share of the slab lies does not carry the area's force. */
    private static final double LEAST_BEYOND_CLOSED = 0.1;

    private static final double LEAST_BEYOND_OPEN = 0.5;

    private record Edge(Vector2D outward, double distanceMm, double lengthMm) {}

    private final Geometry loaded;
    private final Geometry slab;
    private final List<Edge> nearestFirst;
    private final List<LineSegment> sides;

    FreeEdges(Geometry loaded, Geometry slab) {
        this.loaded = loaded;
        this.slab = slab;
        // Normalised rings have the concrete on their right.
        sides = Plan.segments(slab.norm());
        nearestFirst = sides.stream()
                .map(side -> new Edge(
                        new Vector2D(side.p0, side.p1).normalize().rotateByQuarterCircle(1),
                        side.toGeometry(Plan.FACTORY).distance(loaded),
                        side.getLength()))
                .sorted(Comparator.comparingDouble(Edge::distanceMm))
                .toList();
    }

    double gapMm() {
        return nearestFirst.isEmpty() ? 0 : nearestFirst.get(0).distanceMm;
    }

    /** The closed line where it is whole, and the shortest that runs out to the edges where that could govern. */
    List<Geometry> lines(PunchingSite.Contour contour) {
        Polygon ring = around(loaded, contour);
        Geometry closed = ring.getExteriorRing();
        if (gapMm() <= 2 * contour.distanceMm()) {
            Geometry within = Plan.lineWithin(closed, slab);
            if (within.getLength() < SHORTEST_MM || !leaves(ring, LEAST_BEYOND_CLOSED)) {
                return List.of();
            }
            closed = within.getLength() > 0.9999 * ring.getLength() ? closed : within;
        }
        boolean whole = closed.getLength() == ring.getLength();
        Optional<Geometry> open = shortestOpen(contour, ring.getLength(), (whole ? 1.5 : 1.0001) * closed.getLength());
        return open.isEmpty() ? List.of(closed) : whole ? List.of(open.get(), closed) : List.of(open.get());
    }

    /** The loaded area is drawn out towards one edge or two, so that the line meets them at right angles. */
    private Optional<Geometry> shortestOpen(PunchingSite.Contour contour, double ringMm, double longestMm) {
        List<Vector2D> outward = directions(ringMm / 2);
        Geometry best = null;
        for (int i = 0; i < outward.size(); i++) {
            for (int j = i; j < outward.size(); j++) {
                Polygon zone = around(
                        swept(
                                swept(loaded, outward.get(i).multiply(ringMm)),
                                outward.get(j).multiply(i == j ? 0 : ringMm)),
                        contour);
                double limit = best == null ? longestMm : best.getLength();
                if (lengthWithin(zone) > limit + 1) {
                    continue;
                }
                Geometry line = Plan.lineWithin(zone.getExteriorRing(), slab);
                if (line.getLength() >= SHORTEST_MM && line.getLength() < limit && leaves(zone, LEAST_BEYOND_OPEN)) {
                    best = line;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Of a zone's outline in the slab. Most lines are too long, and this tells so without an overlay. */
    private double lengthWithin(Polygon zone) {
        double length = 0;
        double[] stops = new double[sides.size() + 2];
        for (LineSegment piece : Plan.segments(zone)) {
            int count = crossings(piece, stops);
            for (int i = 1; i < count; i++) {
                Coordinate middle = piece.pointAlong((stops[i - 1] + stops[i]) / 2);
                if (SimplePointInAreaLocator.locate(middle, slab) == Location.INTERIOR) {
                    length += (stops[i] - stops[i - 1]) * piece.getLength();
                }
            }
        }
        return length;
    }

    /** Writes, in order, the shares of a piece at which it starts, crosses an edge's line and ends. Returns their number. */
    private int crossings(LineSegment piece, double[] stops) {
        stops[0] = 0;
        stops[1] = 1;
        int count = 2;
        for (LineSegment side : sides) {
            double from = Triangle.signedArea(side.p0, side.p1, piece.p0);
            double to = Triangle.signedArea(side.p0, side.p1, piece.p1);
            if (from * to < 0) {
                stops[count++] = from / (from - to);
            }
        }
        Arrays.sort(stops, 0, count);
        return count;
    }

    private boolean leaves(Polygon zone, double share) {
        double most = (1 - share) * slab.getArea();
        return zone.getArea() <= most || Plan.intersection(zone, slab).getArea() <= most;
    }

    private List<Vector2D> directions(double withinMm) {
        List<Vector2D> directions = new ArrayList<>();
        for (Edge edge : nearestFirst) {
            if (edge.distanceMm >= withinMm || directions.size() == MOST_DIRECTIONS) {
                break;
            }
            if (edge.lengthMm > SHORTEST_MM && directions.stream().allMatch(known -> known.dot(edge.outward) < 0.98)) {
                directions.add(edge.outward);
            }
        }
        return directions;
    }

    private static Geometry swept(Geometry area, Vector2D by) {
        Geometry moved =
                AffineTransformation.translationInstance(by.getX(), by.getY()).transform(area);
        return Plan.FACTORY
                .createGeometryCollection(new Geometry[] {area, moved})
                .convexHull();
    }

    /** The offset of a convex area. A sharp tip is rounded even on a square contour, whose mitre would run far out. */
    private static Polygon around(Geometry convex, PunchingSite.Contour contour) {
        List<LineSegment> own = Plan.segments(convex.norm()).stream()
                .filter(side -> side.getLength() > 0.01)
                .toList();
        CoordinateList ring = new CoordinateList();
        for (int i = 0; i < own.size(); i++) {
            LineSegment side = own.get(i);
            LineSegment next = own.get((i + 1) % own.size());
            Vector2D out = new Vector2D(side.p0, side.p1)
                    .normalize()
                    .rotateByQuarterCircle(1)
                    .multiply(contour.distanceMm());
            double turn = new Vector2D(side.p0, side.p1).angleTo(new Vector2D(next.p0, next.p1));
            if (contour.rounded() || Math.abs(turn) > 2 * Math.PI / 3) {
                int steps = (int) Math.max(1, Math.ceil(Math.abs(turn) / ARC_STEP_RAD - 1e-6));
                for (int step = 0; step <= steps; step++) {
                    ring.add(out.rotate(turn * step / steps).translate(side.p1), false);
                }
            } else {
                ring.add(out.rotate(turn / 2).divide(Math.cos(turn / 2)).translate(side.p1), false);
            }
        }
        ring.closeRing();
        return Plan.FACTORY.createPolygon(ring.toCoordinateArray());
    }
}
