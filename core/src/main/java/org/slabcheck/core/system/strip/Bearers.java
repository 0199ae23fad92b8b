package org.slabcheck.core.system.strip;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;

/** A floor's supports in axes whose x is the direction of span. */
final class Bearers {
    /** The sine of 10 degrees. A member that is closer to the direction of span runs beside the strips. */
    private static final double CROSSING = 0.17;

    /** A rib next to a member's end still finds it. */
    private static final double BEYOND_END_M = 0.15;

    /** A member is taken on through another that stands this near its end, such as the column between two beams. */
    private static final double JOINT_M = 0.6;

    /** Supports with less between their faces act as one. */
    private static final double TOGETHER_M = 0.3;

    private static final double GAP_M = 0.05;

    /** A support and its plan. */
    record Footing(Support support, Geometry plan) {}

    private record Line(Support support, LineSegment axis, double halfWidthM) {}

    private final List<Line> lines = new ArrayList<>();
    private final PlanIndex<Footing> footings;
    private final PlanIndex<Footing> everything;

    Bearers(List<Support> supports, Frame frame, double soffitM) {
        everything = index(supports.stream()
                .map(support -> new Footing(support, frame.toLocal(support.footprint())))
                .filter(footing -> !footing.plan.isEmpty())
                .sorted(Comparator.comparing(footing -> footing.plan.getCoordinate()))
                .toList());
        footings = index(everything.all().stream()
                .filter(footing -> !onlyUnderBeams(footing, soffitM))
                .toList());
        for (Footing footing : footings.all()) {
            if (footing.support.kind() != SupportKind.COLUMN) {
                CentreLine line = CentreLine.of(footing.plan);
                for (LineSegment piece : line.pieces()) {
                    double sine = Math.abs(Math.sin(piece.angle()));
                    if (sine > CROSSING) {
                        LineSegment axis = new LineSegment(
                                beyond(piece.p1, piece.p0, footing), beyond(piece.p0, piece.p1, footing));
                        lines.add(new Line(footing.support, axis, line.widthM() / 2 / sine));
                    }
                }
            }
        }
    }

    /** The ends of the members that cross the strips. */
    List<Coordinate> ends() {
        return lines.stream()
                .flatMap(line -> Stream.of(line.axis.p0, line.axis.p1))
                .toList();
    }

    /** The seats of a strip between two places, in order. */
    List<Seat> under(double y, double fromM, double toM) {
        List<Seat> found = new ArrayList<>();
        for (Line line : lines) {
            if ((line.axis.p0.y > y) != (line.axis.p1.y > y)) {
                double x = Scan.crossing(line.axis, y);
                if (x + line.halfWidthM > fromM - GAP_M && x - line.halfWidthM < toM + GAP_M) {
                    found.add(new Seat(
                            line.support.element(), material(line.support), x - line.halfWidthM, x + line.halfWidthM));
                }
            }
        }
        found.sort(Comparator.comparingDouble(Seat::fromM));
        List<Seat> seats = new ArrayList<>();
        for (Seat seat : found) {
            int last = seats.size() - 1;
            if (last >= 0 && seat.fromM() < seats.get(last).toM() + TOGETHER_M) {
                Seat before = seats.get(last);
                seats.set(
                        last,
                        new Seat(
                                before.element(),
                                before.material(),
                                before.fromM(),
                                Math.max(before.toM(), seat.toM())));
            } else {
                seats.add(seat);
            }
        }
        return seats;
    }

    /** The nearest support that the floor rests on, if one is within reach. */
    Optional<Footing> nearest(Coordinate at, double reachM) {
        Point point = Plan.point(at);
        return footings.near(new Envelope(at), reachM).stream()
                .filter(footing -> footing.plan.isWithinDistance(point, reachM))
                .min(Comparator.comparingDouble(footing -> footing.plan.distance(point)));
    }

    /** Whether a wall or beam that runs along the strips lies this near. */
    boolean runsBeside(Coordinate at, double reachM) {
        return nearest(at, reachM)
                .filter(footing -> footing.support.kind() != SupportKind.COLUMN)
                .filter(footing ->
                        lines.stream().noneMatch(line -> line.support.element().equals(footing.support.element())))
                .isPresent();
    }

    /** The beams that reach no wall or column, even through other beams. */
    Set<ElementRef> adrift() {
        Set<ElementRef> adrift = new HashSet<>();
        Deque<Footing> held = new ArrayDeque<>();
        for (Footing footing : everything.all()) {
            if (footing.support.kind() == SupportKind.BEAM) {
                adrift.add(footing.support.element());
            } else {
                held.add(footing);
            }
        }
        while (!held.isEmpty()) {
            touching(held.remove())
                    .filter(other -> adrift.remove(other.support.element()))
                    .forEach(held::add);
        }
        return adrift;
    }

    private Stream<Footing> touching(Footing footing) {
        return everything.near(footing.plan.getEnvelopeInternal(), BEYOND_END_M).stream()
                .filter(other -> other.plan.isWithinDistance(footing.plan, BEYOND_END_M));
    }

    /** A girder that stays below the soffit carries the floor only through the beams that lie higher. */
    private boolean onlyUnderBeams(Footing footing, double soffitM) {
        double top = top(footing.support);
        return top < soffitM - GAP_M
                && touching(footing)
                        .anyMatch(
                                other -> other.support.kind() == SupportKind.BEAM && top(other.support) > top + GAP_M);
    }

    private Coordinate beyond(Coordinate start, Coordinate end, Footing own) {
        Vector2D ahead = Vector2D.create(start, end).normalize();
        LineString near = Plan.line(end, ahead.multiply(JOINT_M).translate(end));
        LineString far = Plan.line(end, ahead.multiply(2 * JOINT_M).translate(end));
        double reach = BEYOND_END_M;
        for (Footing other : footings.near(near.getEnvelopeInternal(), 0)) {
            if (!other.equals(own) && other.plan.intersects(near)) {
                for (Coordinate exit : Plan.lineWithin(far, other.plan).getCoordinates()) {
                    reach = Math.max(reach, exit.distance(end));
                }
            }
        }
        return ahead.multiply(reach).translate(end);
    }

    private static PlanIndex<Footing> index(List<Footing> all) {
        return new PlanIndex<>(all, footing -> footing.plan.getEnvelopeInternal());
    }

    private static double top(Support support) {
        return support instanceof Support.Beam beam && !beam.section().isEmpty()
                ? beam.section().getEnvelopeInternal().getMaxY()
                : Double.POSITIVE_INFINITY;
    }

    private static Material material(Support support) {
        if (support instanceof Support.Beam beam) {
            return beam.material();
        }
        return support instanceof Support.Wall wall ? wall.material() : Material.UNKNOWN;
    }
}
