package org.slabcheck.core.system.strip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.text.Catalog;

/** Panels that span the same way, with their loads on them. */
final class Field {
    private static final Catalog TEXT = Catalog.of(Field.class);
    private static final double CELL_M = 1;
    private static final double BALANCE = 0.005;

    /** Loads that share their factors. Those that are locked in bent the formwork, not the finished slab. */
    private record Kind(Load sample, double totalKn, boolean lockedIn, Placing forBending, Placing forShear) {}

    private final Layout layout;
    private final List<Shedding.Route> routes;
    private final DesignCode code;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Strip> distinct;

    /** Strips with the same spans and loads are analysed once, unless {@code everyStrip} may have other bars. */
    Field(
            Layout layout,
            List<Shedding.Route> routes,
            List<Load> loads,
            List<Load> lockedIn,
            DesignCode code,
            boolean everyStrip) {
        this.layout = layout;
        this.routes = routes;
        this.code = code;
        place(loads, false);
        place(lockedIn, true);
        Set<List<Long>> seen = new HashSet<>();
        distinct = layout.spanning()
                .filter(strip -> everyStrip || seen.add(signature(strip)))
                .toList();
    }

    /** One for each panel. */
    List<Demands> demands(boolean continuous) {
        List<List<Bay>> bays = layout.panels.stream()
                .<List<Bay>>map(panel -> new ArrayList<>())
                .toList();
        distinct.forEach(strip -> addBays(strip, continuous, bays));
        return IntStream.range(0, bays.size())
                .mapToObj(i -> new Demands(bays.get(i), rims(i), forces(i), continuous))
                .toList();
    }

    /** With everything loaded. Throws {@link AnalysisException} if the reactions are not the loads. */
    Effects effects(boolean continuous) {
        Combination factors = Collections.max(code.ultimate(), Comparator.comparingDouble(this::totalKn));
        double reactions = 0;
        double sagging = 0;
        double hogging = 0;
        for (Strip strip : layout.spanning().toList()) {
            ContinuousBeam.Response response =
                    combined(strip, factors, kind -> true, false).on(strip.beam(layout.panels, continuous));
            reactions += Arrays.stream(response.reaction).sum() * strip.widthM;
            for (double moment : response.moment) {
                sagging = Math.max(sagging, moment);
                hogging = Math.max(hogging, -moment);
            }
        }
        for (Kind kind : kinds) {
            reactions += factors.factor(kind.sample)
                    * kind.forBending.direct.stream()
                            .mapToDouble(Placing.Direct::forceKn)
                            .sum();
        }
        double load = totalKn(factors);
        if (!(Math.abs(reactions - load) <= BALANCE * load)) {
            throw new AnalysisException(TEXT.text("unbalanced", reactions, load));
        }
        return new Effects(load, reactions, sagging, hogging);
    }

    /** Characteristic, as one force for each metre of each support and each kind of load. */
    List<Reaction> reactions(boolean continuous) {
        List<Reaction> reactions = new ArrayList<>();
        for (Kind kind : kinds) {
            List<Placing.Direct> forces = new ArrayList<>(kind.forBending.direct);
            layout.spanning().forEach(strip -> {
                double[] each = kind.forBending.on(strip).on(strip.beam(layout.panels, continuous)).reaction;
                for (int s = 0; s < each.length; s++) {
                    Coordinate at = new Coordinate(strip.x[strip.supports[s]], strip.y);
                    forces.add(new Placing.Direct(strip.seats.get(s).element(), at, each[s] * strip.widthM));
                }
            });
            grouped(
                            forces.stream().filter(force -> force.forceKn() != 0),
                            force -> List.of(force.support(), cell(force.at().x), cell(force.at().y)))
                    .forEach(cell -> reactions.add(resultant(cell, kind.sample)));
        }
        return reactions;
    }

    private Reaction resultant(List<Placing.Direct> forces, Load sample) {
        double weight =
                forces.stream().mapToDouble(force -> Math.abs(force.forceKn())).sum();
        Coordinate at = new Coordinate(
                forces.stream()
                                .mapToDouble(force -> force.at().x * Math.abs(force.forceKn()))
                                .sum()
                        / weight,
                forces.stream()
                                .mapToDouble(force -> force.at().y * Math.abs(force.forceKn()))
                                .sum()
                        / weight);
        double total = forces.stream().mapToDouble(Placing.Direct::forceKn).sum();
        return new Reaction(
                forces.get(0).support(),
                new Load(Plan.point(layout.frame.toWorld(at)), total, sample.action(), sample.category()));
    }

    private void place(List<Load> loads, boolean lockedIn) {
        for (List<Load> group : grouped(loads.stream(), load -> List.of(load.action(), load.category()))) {
            Placing forBending = new Placing(layout, routes, group, false);
            boolean even = group.stream().allMatch(Placing::isSpread);
            double total = group.stream().mapToDouble(Load::totalKn).sum();
            kinds.add(new Kind(
                    group.get(0),
                    total,
                    lockedIn,
                    forBending,
                    even ? forBending : new Placing(layout, routes, group, true)));
        }
    }

    private double totalKn(Combination factors) {
        return kinds.stream()
                .mapToDouble(kind -> factors.factor(kind.sample) * kind.totalKn)
                .sum();
    }

    private BeamLoad combined(Strip strip, Combination factors, Predicate<Kind> taken, boolean forShear) {
        BeamLoad sum = new BeamLoad(strip.x.length);
        kinds.stream()
                .filter(taken)
                .forEach(kind ->
                        sum.add((forShear ? kind.forShear : kind.forBending).on(strip), factors.factor(kind.sample)));
        return sum;
    }

    private Extremes extremes(
            Strip strip, ContinuousBeam beam, List<Combination> combinations, Predicate<Kind> taken, boolean forShear) {
        Extremes worst = new Extremes(strip.x.length, strip.supports.length);
        Predicate<Kind> permanent = kind -> kind.sample.action().isPermanent();
        for (Combination factors : combinations) {
            worst.include(
                    beam,
                    combined(strip, factors, taken.and(permanent), forShear),
                    combined(strip, factors, taken.and(permanent.negate()), forShear));
        }
        return worst;
    }

    private void addBays(Strip strip, boolean continuous, List<List<Bay>> bays) {
        ContinuousBeam beam = strip.beam(layout.panels, continuous);
        Predicate<Kind> dead = kind -> kind.sample.action().isPermanent();
        Extremes moments = extremes(strip, beam, code.ultimate(), kind -> true, false);
        boolean even = kinds.stream().allMatch(kind -> kind.forBending.on(strip).isEven());
        Extremes shears = even ? moments : extremes(strip, beam, code.ultimate(), kind -> true, true);
        Extremes unloaded = extremes(strip, beam, code.ultimate(), dead, true);
        Extremes sustained = extremes(strip, beam, List.of(code.quasiPermanent()), kind -> !kind.lockedIn, false);
        Extremes service = extremes(strip, beam, List.of(code.characteristic()), kind -> !kind.lockedIn, false);
        // A continuous strip that lifts off one support still stands on the others.
        double[] uplift = continuous && strip.supports.length > 2 ? new double[strip.supports.length] : moments.uplift;
        for (int bay = 0; bay <= strip.supports.length; bay++) {
            int first = strip.firstNode(bay);
            int last = strip.lastNode(bay);
            Map<Integer, List<Station>> byPanel = new TreeMap<>();
            for (int i = first; i <= last && strip.works(bay); i++) {
                int before = Math.max(first, i - 1);
                int after = Math.min(last - 1, i);
                int[] sides = {i > first ? 2 * i - 1 : 2 * i, i < last ? 2 * i : 2 * i - 1};
                Station station = new Station(
                        layout.world(strip, after, strip.x[i]),
                        bay == 0 ? strip.x[last] - strip.x[i] : strip.x[i] - strip.x[first],
                        strip.clearance(bay, strip.x[i]),
                        forces(moments, shears, i, sides),
                        forces(unloaded, unloaded, i, sides),
                        service.hogging[i],
                        sustained.hogging[i],
                        1000 * service.deflection[i]);
                IntStream.of(strip.panel[before], strip.panel[after])
                        .distinct()
                        .forEach(panel -> byPanel.computeIfAbsent(panel, unused -> new ArrayList<>())
                                .add(station));
            }
            for (Map.Entry<Integer, List<Station>> part : byPanel.entrySet()) {
                bays.get(part.getKey())
                        .add(new Bay(
                                kind(strip, bay, continuous),
                                strip.bayLength(bay),
                                part.getValue(),
                                bearings(strip, bay, uplift)));
            }
        }
    }

    private static Station.Forces forces(Extremes moments, Extremes shears, int node, int[] sides) {
        return new Station.Forces(
                moments.sagging[node], moments.hogging[node], Math.max(shears.shear[sides[0]], shears.shear[sides[1]]));
    }

    private static Bay.Kind kind(Strip strip, int bay, boolean continuous) {
        if (strip.isOverhang(bay)) {
            return Bay.Kind.CANTILEVER;
        }
        int held = (bay > 1 ? 1 : 0) + (bay < strip.supports.length - 1 ? 1 : 0);
        return List.of(Bay.Kind.SIMPLE, Bay.Kind.END, Bay.Kind.INNER).get(continuous ? held : 0);
    }

    private List<Bay.Bearing> bearings(Strip strip, int bay, double[] uplift) {
        return IntStream.of(bay - 1, bay)
                .filter(s -> s >= 0 && s < strip.supports.length)
                .mapToObj(s -> {
                    Seat seat = strip.seats.get(s);
                    double x = strip.x[strip.supports[s]];
                    double overlap = Math.max(0, Math.min(seat.toM(), strip.toM) - Math.max(seat.fromM(), strip.fromM));
                    return new Bay.Bearing(
                            seat,
                            overlap,
                            s > 0 && s < strip.supports.length - 1,
                            uplift[s],
                            layout.world(strip, strip.elementAt(x), x));
                })
                .toList();
    }

    private List<Demands.Force> forces(int panel) {
        Stream<Map.Entry<Kind, Placing.Standing>> own = kinds.stream()
                .flatMap(kind -> kind.forBending.standing.stream().map(each -> Map.entry(kind, each)))
                .filter(each -> each.getValue()
                                .strip()
                                .panel[
                                each.getValue()
                                        .strip()
                                        .elementAt(each.getValue().at().x)]
                        == panel);
        List<Demands.Force> forces = new ArrayList<>();
        for (List<Map.Entry<Kind, Placing.Standing>> together :
                grouped(own, each -> List.of(each.getValue().at()))) {
            double force = code.ultimate().stream()
                    .mapToDouble(factors -> together.stream()
                            .mapToDouble(each -> factors.factor(each.getKey().sample)
                                    * each.getValue().forceKn())
                            .sum())
                    .max()
                    .orElse(0);
            Placing.Standing first = together.get(0).getValue();
            forces.add(new Demands.Force(
                    force,
                    1000 * first.sideM(),
                    layout.world(first.strip(), first.strip().elementAt(first.at().x), first.at().x)));
        }
        return forces;
    }

    /** The moment at the root of each metre of what hangs sideways. */
    private List<Demands.Rim> rims(int panel) {
        Stream<Integer> own = IntStream.range(0, routes.size())
                .filter(i -> routes.get(i).from().panel[routes.get(i).element()] == panel
                        && routes.get(i).armM() > 0)
                .boxed();
        return grouped(own, i -> {
                    Shedding.Route route = routes.get(i);
                    return List.of(
                            cell(route.from().middle(route.element())),
                            Math.round(route.root().y / 0.3),
                            route.root().y < route.from().y);
                })
                .stream()
                .map(this::rim)
                .toList();
    }

    private Demands.Rim rim(List<Integer> parts) {
        double moment = code.ultimate().stream()
                .mapToDouble(factors -> kinds.stream()
                        .mapToDouble(kind -> factors.factor(kind.sample)
                                * parts.stream()
                                        .mapToDouble(i -> kind.forBending.shed[i]
                                                * routes.get(i).armM())
                                        .sum())
                        .sum())
                .max()
                .orElse(0);
        List<Shedding.Route> ways = parts.stream().map(routes::get).toList();
        double from = ways.stream()
                .mapToDouble(way -> way.from().x[way.element()])
                .min()
                .orElseThrow();
        double to = ways.stream()
                .mapToDouble(way -> way.from().x[way.element() + 1])
                .max()
                .orElseThrow();
        Shedding.Route far = Collections.max(ways, Comparator.comparingDouble(Shedding.Route::armM));
        Point3 at = layout.world(far.from(), far.element(), far.from().middle(far.element()));
        return new Demands.Rim(
                moment / Math.max(to - from, CELL_M / 2), far.armM() + far.from().widthM / 2, far.hangs(), at);
    }

    private List<Long> signature(Strip strip) {
        Stream<double[]> loads = kinds.stream()
                .flatMap(kind -> Stream.of(kind.forBending.on(strip), kind.forShear.on(strip)))
                .flatMap(load -> Stream.of(load.uniform, load.forces));
        double[] panels = IntStream.range(0, strip.panel.length)
                .mapToDouble(e -> strip.carried[e] ? strip.panel[e] : -1)
                .toArray();
        double[] seats = strip.seats.stream()
                .mapToDouble(seat -> seat.material().name().hashCode() + seat.widthM())
                .toArray();
        return Stream.concat(loads, Stream.of(strip.x, panels, seats))
                .flatMapToDouble(Arrays::stream)
                .mapToObj(value -> Math.round(value * 1e4))
                .toList();
    }

    private static long cell(double metres) {
        return (long) Math.floor(metres / CELL_M);
    }

    private static <T> Collection<List<T>> grouped(Stream<T> items, Function<T, List<?>> key) {
        return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
