package org.slabcheck.core.system.precast.field;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.system.precast.beam.SimpleBeam;

/** Puts a field's loads on its units. What stands on no unit goes to the nearest, so that none is lost. */
final class Placing {
    /** A wall that drifts across by less than this for each metre along the span is parallel to it. */
    private static final double PARALLEL = 0.1;

    private final Frame frame;
    private final PlanIndex<Unit> units;
    private final Map<Unit, Run> runs;
    /** Parts of the floor that nothing carries. */
    private final Geometry unsupported;

    Placing(Frame frame, List<Unit> units, Map<Unit, Run> runs, Geometry unsupported) {
        this.frame = frame;
        this.units = new PlanIndex<>(units, Unit::box);
        this.runs = runs;
        this.unsupported = unsupported;
    }

    /** The plan whose area loads each of a slab's units carries: its own, and the slivers that lie nearest to it. */
    Map<Unit, Geometry> tributaries(Slab slab, List<Unit> own) {
        Map<Unit, Geometry> areas = new LinkedHashMap<>();
        own.forEach(unit -> areas.put(unit, unit.plan()));
        Geometry rest = Plan.difference(
                Plan.difference(frame.toLocal(slab.plan()), Plan.union(List.copyOf(areas.values()))), unsupported);
        for (Polygon sliver : Plan.polygons(rest)) {
            if (sliver.getArea() > 1e-6) {
                areas.merge(nearest(own, sliver.getInteriorPoint()), sliver, (a, b) -> Plan.union(List.of(a, b)));
            }
        }
        return areas;
    }

    void place(Load load, Carried.Stage stage, Map<Unit, Geometry> tributaries) {
        Carried.Origin origin = new Carried.Origin(load, stage, Optional.empty());
        Geometry where = frame.toLocal(load.where());
        if (where.getDimension() == 2) {
            tributaries.forEach((unit, area) -> {
                if (area.getEnvelopeInternal().intersects(where.getEnvelopeInternal())) {
                    spread(unit, Plan.intersection(where, area), origin);
                }
            });
        } else if (where.getDimension() == 1) {
            Plan.segments(where).forEach(segment -> line(segment, origin));
        } else {
            for (Coordinate at : where.getCoordinates()) {
                under(at)
                        .ifPresent(unit -> run(unit)
                                .share(unit, new SimpleBeam.Part(at.x, at.x, load.intensity()), at.y, 1, origin));
            }
        }
    }

    /** Area loads stay on their unit, and cover its half of each joint too. */
    void spread(Unit unit, Geometry area, Carried.Origin origin) {
        double intensity = origin.load().intensity() * Math.max(1, run(unit).pitchM(unit) / unit.widthM());
        Envelope box = area.getEnvelopeInternal();
        double[] xs = Arrays.stream(area.getCoordinates())
                .mapToDouble(at -> at.x)
                .sorted()
                .toArray();
        double from = box.getMinX();
        for (int i = 1; i < xs.length; i++) {
            if (xs[i] > from && (xs[i] - from > 0.02 || xs[i] == box.getMaxX())) {
                Geometry slice =
                        Plan.intersection(area, Plan.rectangle(from, box.getMinY() - 1, xs[i], box.getMaxY() + 1));
                unit.carry(from, xs[i], intensity * slice.getArea(), 1, origin);
                from = xs[i];
            }
        }
    }

    Unit nearest(Coordinate at) {
        List<Unit> near = units.near(at, 0.5);
        return nearest(near.isEmpty() ? units.all() : near, Plan.point(at));
    }

    private void line(LineSegment wall, Carried.Origin origin) {
        Map<Unit, LineSegment> parts = new LinkedHashMap<>();
        Map<Unit, Double> lengths = new HashMap<>();
        List<Double> cuts = cuts(wall);
        for (int i = 1; i < cuts.size(); i++) {
            LineSegment part = new LineSegment(wall.pointAlong(cuts.get(i - 1)), wall.pointAlong(cuts.get(i)));
            under(part.midPoint()).ifPresent(unit -> {
                parts.merge(unit, part, (a, b) -> new LineSegment(a.p0, b.p1));
                lengths.merge(unit, part.getLength(), Double::sum);
            });
        }
        boolean parallel = Math.abs(wall.p1.y - wall.p0.y) < PARALLEL * wall.getLength();
        parts.forEach((unit, part) -> {
            double kn = origin.load().intensity() * lengths.getOrDefault(unit, 0.0);
            SimpleBeam.Part load =
                    new SimpleBeam.Part(part.minX(), part.maxX() - part.minX() < 0.001 ? part.minX() : part.maxX(), kn);
            if (!parallel
                    && run(unit).units().stream()
                            .allMatch(other -> lengths.getOrDefault(other, 0.0) > 0.8 * other.widthM())) {
                unit.carry(load.fromM(), load.toM(), kn, 1, origin);
            } else {
                run(unit).share(unit, load, part.midPoint().y, 1, origin);
            }
        });
    }

    /** The fractions of a line at which it passes the sides and ends of units. */
    private List<Double> cuts(LineSegment wall) {
        TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, 1.0));
        for (Unit unit : units.near(new Envelope(wall.p0, wall.p1), 0.5)) {
            Envelope box = unit.box();
            DoubleStream.concat(
                            DoubleStream.of(box.getMinX(), box.getMaxX())
                                    .map(x -> (x - wall.p0.x) / (wall.p1.x - wall.p0.x)),
                            DoubleStream.of(box.getMinY(), box.getMaxY())
                                    .map(y -> (y - wall.p0.y) / (wall.p1.y - wall.p0.y)))
                    .filter(at -> at > 0 && at < 1)
                    .forEach(cuts::add);
        }
        return List.copyOf(cuts);
    }

    private Optional<Unit> under(Coordinate at) {
        Unit unit = nearest(at);
        Point point = Plan.point(at);
        return Optional.of(unit)
                .filter(any -> unsupported.isEmpty() || unit.plan().distance(point) <= unsupported.distance(point));
    }

    private Run run(Unit unit) {
        return Objects.requireNonNull(runs.get(unit));
    }

    private static Unit nearest(List<Unit> among, Point at) {
        return Collections.min(
                among, Comparator.comparingDouble(unit -> unit.plan().distance(at)));
    }
}
