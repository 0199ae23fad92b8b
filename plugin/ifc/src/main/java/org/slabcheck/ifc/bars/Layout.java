package org.slabcheck.ifc.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.shape.Wires;

/** Turns the parallel bars at one face of a slab into zones of even reinforcement. */
final class Layout {
    private static final Catalog TEXT = Catalog.of(Layout.class);

    /** A bar is not counted over this many diameters at a free end: the least anchorage of EN 1992-1-1 8.4.4. */
    private static final int ANCHORAGE = 10;

    /** Bars stop up to this many metres short of an edge or a support and still reinforce the slab up to it. */
    private static final double COVER_M = 0.1;

    /** Bars further apart than this, in metres, do not reinforce what lies between them. */
    static final double WIDEST_M = 0.605;

    private static final double LONE_BAR_M = 0.2;
    private static final double STEP_M = 0.02;

    /** The ground that a slab's bars are laid on: the whole floor's plan, and the footprints of its supports. */
    record Ground(Geometry floor, Geometry supports, Geometry edges) {
        Ground(Geometry floor, Geometry supports) {
            this(floor, supports, floor.getBoundary());
        }
    }

    /** Bars side by side at one spacing. */
    private record Strip(double v0, double v1, int count, int bundles, double axisM, int id) {
        double widthM() {
            return v1 - v0;
        }

        double perM() {
            return count / widthM();
        }
    }

    private record Kind(long diameterTenthMm, long areaMm2PerM, long axisMm) {}

    private record Patch(List<Geometry> areas, List<Geometry> widened, int id) {}

    private final Coordinate origin;
    private final Vector2D along;
    private final boolean top;
    private final Ground ground;
    private final Map<Kind, Patch> patches = new LinkedHashMap<>();

    Layout(Coordinate origin, double angleRad, boolean top, Ground ground) {
        this.origin = origin;
        along = new Vector2D(Math.cos(angleRad), Math.sin(angleRad));
        this.top = top;
        this.ground = ground;
    }

    Run run(Wires.Leg leg, double axisM, int id) {
        Vector2D a = new Vector2D(leg.from().x() - origin.x, leg.from().y() - origin.y);
        Vector2D b = new Vector2D(leg.to().x() - origin.x, leg.to().y() - origin.y);
        return new Run(
                Math.min(a.dot(along), b.dot(along)),
                Math.max(a.dot(along), b.dot(along)),
                a.average(b).dot(along.rotateByQuarterCircle(1)),
                axisM,
                leg.diameterM(),
                id);
    }

    List<BarZone> zones(List<Run> runs, Geometry plan) {
        lapped(runs).stream()
                .map(this::anchored)
                .filter(run -> run.u1() > run.u0())
                .collect(Collectors.groupingBy(
                        run -> Math.round(run.diameterM() * 1e4), TreeMap::new, Collectors.toList()))
                .forEach(this::slice);
        Geometry covered = Plan.union(patches.values().stream()
                .flatMap(patch -> patch.areas().stream())
                .toList());
        // The first bar lies up to one spacing from an edge or a support.
        Geometry margin = Plan.difference(plan, Plan.offset(Plan.difference(plan, ground.supports()), -WIDEST_M / 2));
        List<BarZone> zones = new ArrayList<>();
        for (Map.Entry<Kind, Patch> each : patches.entrySet()) {
            Geometry beside =
                    Plan.difference(Plan.intersection(Plan.union(each.getValue().widened()), margin), covered);
            covered = Plan.union(List.of(covered, beside));
            Geometry area = Plan.intersection(
                    Plan.union(List.of(Plan.union(each.getValue().areas()), beside)), plan);
            Kind kind = each.getKey();
            if (area.getArea() > 1e-3) {
                zones.add(new BarZone(
                        area,
                        top,
                        Math.IEEEremainder(along.angle(), Math.PI),
                        kind.areaMm2PerM(),
                        kind.diameterTenthMm() / 10.0,
                        kind.axisMm(),
                        TEXT.text("fromBars", each.getValue().id())));
            }
        }
        return zones;
    }

    /** Two lapped bars are one, so that a lap does not count double. */
    private static List<Run> lapped(List<Run> runs) {
        List<Run> joined = new ArrayList<>();
        for (Run run : runs.stream()
                .sorted(Comparator.comparingDouble(Run::u0).thenComparingDouble(Run::v))
                .toList()) {
            // A bar that is drawn twice in one place is there once.
            if (joined.stream()
                    .anyMatch(
                            other -> Math.hypot(other.v() - run.v(), other.axisM() - run.axisM()) < run.diameterM() / 2
                                    && other.u1() > run.u1() - STEP_M)) {
                continue;
            }
            OptionalInt before = IntStream.range(0, joined.size())
                    .filter(i -> joined.get(i).lapsWith(run))
                    .findFirst();
            if (before.isPresent()) {
                Run first = joined.get(before.getAsInt());
                joined.set(before.getAsInt(), first.between(first.u0(), run.u1()));
            } else {
                joined.add(run);
            }
        }
        return joined;
    }

    private Run anchored(Run run) {
        return run.between(snapped(run.u0() - reach(run, run.u0())), snapped(run.u1() + reach(run, run.u1())));
    }

    /** How far beyond its end a bar counts. Top bars that stop at an inner support do not cross it. */
    private double reach(Run run, double u) {
        Point end = Plan.point(world(u, run.v()));
        if (ground.edges().isWithinDistance(end, COVER_M) || !ground.floor().intersects(end)) {
            return COVER_M + STEP_M;
        }
        boolean supported = !ground.supports().isEmpty() && ground.supports().isWithinDistance(end, Floor.CONTACT_M);
        if (supported && (!top || ground.edges().isWithinDistance(end, 3 * COVER_M))) {
            return top ? 3 * COVER_M : 0;
        }
        return -ANCHORAGE * run.diameterM();
    }

    private static double snapped(double u) {
        return STEP_M * Math.floor(u / STEP_M + 0.513);
    }

    private void slice(long diameter, List<Run> runs) {
        double[] ends = runs.stream()
                .flatMapToDouble(run -> DoubleStream.of(run.u0(), run.u1()))
                .distinct()
                .sorted()
                .toArray();
        List<Run> across =
                runs.stream().sorted(Comparator.comparingDouble(Run::v)).toList();
        Map<Strip, Double> open = new LinkedHashMap<>();
        for (int i = 0; i < ends.length; i++) {
            double u = ends[i];
            Set<Strip> now = new LinkedHashSet<>(strips(
                    across.stream().filter(run -> run.u0() <= u && run.u1() > u).toList()));
            open.forEach((strip, start) -> {
                if (!now.contains(strip)) {
                    add(diameter, strip, start, u);
                }
            });
            open.keySet().retainAll(now);
            now.forEach(strip -> open.putIfAbsent(strip, u));
        }
    }

    private void add(long diameter, Strip strip, double u0, double u1) {
        double area = Math.PI / 400 * diameter * diameter * strip.perM();
        Patch patch = patches.computeIfAbsent(
                new Kind(diameter, Math.round(area), Math.round(1000 * strip.axisM())),
                key -> new Patch(new ArrayList<>(), new ArrayList<>(), strip.id()));
        patch.areas().add(rectangle(u0, u1, strip.v0(), strip.v1()));
        double spacing = strip.bundles() > 2 ? strip.widthM() / strip.bundles() : 0;
        patch.widened().add(rectangle(u0, u1, strip.v0() - 1.5 * spacing, strip.v1() + 1.5 * spacing));
    }

    /** Each bar or bundle reinforces half way to its neighbours. */
    private static List<Strip> strips(List<Run> runs) {
        List<List<Run>> bundles = new ArrayList<>();
        for (Run run : runs) {
            if (bundles.isEmpty()
                    || run.v() - bundles.get(bundles.size() - 1).get(0).v() > run.touchM()) {
                bundles.add(new ArrayList<>());
            }
            bundles.get(bundles.size() - 1).add(run);
        }
        List<Strip> strips = new ArrayList<>();
        for (int i = 0; i < bundles.size(); i++) {
            List<Run> bundle = bundles.get(i);
            double v = bundle.get(0).v();
            double before = i > 0 ? v - bundles.get(i - 1).get(0).v() : Double.POSITIVE_INFINITY;
            double after = i + 1 < bundles.size() ? bundles.get(i + 1).get(0).v() - v : Double.POSITIVE_INFINITY;
            double usual = Math.min(before, after) > WIDEST_M ? LONE_BAR_M : Math.min(before, after);
            double axis = bundle.stream().mapToDouble(Run::axisM).average().orElseThrow();
            Strip next = new Strip(
                    v - (before > WIDEST_M ? usual : before) / 2,
                    v + (after > WIDEST_M ? usual : after) / 2,
                    bundle.size(),
                    1,
                    axis,
                    bundle.get(0).id());
            Strip last = strips.isEmpty() ? null : strips.get(strips.size() - 1);
            if (last != null
                    && before <= WIDEST_M
                    && Math.abs(next.perM() / last.perM() - 1) < 0.08
                    && Math.abs(axis - last.axisM()) < 0.003) {
                strips.set(
                        strips.size() - 1,
                        new Strip(
                                last.v0(),
                                next.v1(),
                                last.count() + next.count(),
                                last.bundles() + 1,
                                Math.max(axis, last.axisM()),
                                last.id()));
            } else {
                strips.add(next);
            }
        }
        return strips;
    }

    /** A hair larger than it is, so that neighbours leave no crack between them. */
    private Geometry rectangle(double u0, double u1, double v0, double v1) {
        double hair = 1e-6;
        Coordinate first = world(u0 - hair, v0 - hair);
        return Plan.FACTORY.createPolygon(new Coordinate[] {
            first, world(u1 + hair, v0 - hair), world(u1 + hair, v1 + hair), world(u0 - hair, v1 + hair), first.copy()
        });
    }

    private Coordinate world(double u, double v) {
        return along.multiply(u).add(along.rotateByQuarterCircle(1).multiply(v)).translate(origin);
    }
}
