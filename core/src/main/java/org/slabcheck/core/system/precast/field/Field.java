package org.slabcheck.core.system.precast.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.BadValueException;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.system.loading.SlabLoads;
import org.slabcheck.core.system.precast.beam.SimpleBeam;
import org.slabcheck.core.text.Text;

/** The units of a floor that span the same way, with their loads. */
public final class Field {
    private static final double PARALLEL_RAD = 0.005;
    private static final double WIDEST_FOOT_M = 0.81;

    private final Site site;
    private final List<Make> makes;
    private final Spans spans;
    private final List<Unit> units = new ArrayList<>();
    private final Map<Unit, Run> runs = new LinkedHashMap<>();
    private final Map<Make, List<Geometry>> unsupported = new LinkedHashMap<>();
    private final Map<Make, List<Load>> loads = new HashMap<>();
    private final List<Reaction> reactions = new ArrayList<>();
    private final Set<Unit> besideUnsupported = new HashSet<>();

    /** The fields of a floor, and the reason for each slab that could not be put in one. */
    public record Division(List<Field> fields, Map<ElementRef, Text> refused) {}

    private Field(Site site, List<Make> makes, DesignCode code) {
        this.site = site;
        this.makes = makes;
        Map<Long, Double> widest = new HashMap<>();
        for (Make make : makes) {
            double width = 1000
                    * site.frame.toLocal(make.slab.plan()).getEnvelopeInternal().getHeight();
            widest.merge(Math.round(make.depthMm / 20), width <= make.widestMm() ? width : 0, Math::max);
        }
        List<Strip> strips = new ArrayList<>();
        makes.forEach(make -> strips.addAll(
                Strip.of(make, site, widest.getOrDefault(Math.round(make.depthMm / 20), 0.0), sectionLog(make))));
        spans = new Spans(site, strips);
        for (Strip strip : strips) {
            List<Unit> own = spans.of(strip, strip.make().log);
            units.addAll(own);
            if (own.isEmpty() && !(strip.divided() && isLedge(strip))) {
                unsupported
                        .computeIfAbsent(strip.make(), key -> new ArrayList<>())
                        .add(strip.plan());
            }
        }
        Run.of(units).forEach(run -> run.units().forEach(unit -> runs.put(unit, run)));
        if (!units.isEmpty()) {
            load(code);
        }
    }

    public static Division of(Floor floor, DesignCode code) {
        Map<Double, List<Make>> byDirection = new LinkedHashMap<>();
        Map<ElementRef, Text> refused = new LinkedHashMap<>();
        for (Slab slab : floor.slabs()) {
            try {
                Make make = new Make(slab, code);
                if (make.drawn().isEmpty()) {
                    double width = make.peek(PrecastKeys.UNIT_WIDTH).orElse(make.usualWidthMm());
                    make.solidSection(width, width, new InputLog(slab.inputs()));
                }
                double angle = Directions.spanRad(make, floor.supports());
                double known = byDirection.keySet().stream()
                        .filter(other -> Math.abs(Math.IEEEremainder(other - angle, Math.PI)) < PARALLEL_RAD)
                        .findFirst()
                        .orElse(angle);
                byDirection.computeIfAbsent(known, key -> new ArrayList<>()).add(make);
            } catch (BadValueException e) {
                refused.put(slab.element(), e.reason());
            }
        }
        List<Field> fields = new ArrayList<>();
        byDirection.forEach((angle, makes) ->
                fields.add(new Field(new Site(Site.frame(makes.get(0).slab, angle), floor.supports()), makes, code)));
        return new Division(fields, refused);
    }

    public List<Make> makes() {
        return makes;
    }

    public List<Unit> units(Make make) {
        return units.stream().filter(unit -> unit.make().equals(make)).toList();
    }

    public Run run(Unit unit) {
        return Objects.requireNonNull(runs.get(unit));
    }

    /** The area of a slab that does not lie between two supports or trimmers. */
    public double unsupportedM2(Make make) {
        return unsupported.getOrDefault(make, List.of()).stream()
                .mapToDouble(Geometry::getArea)
                .sum();
    }

    /** Whether the unit's trimmer, or a neighbour that may hang on it, has no load path. */
    public boolean isInDoubt(Unit unit) {
        return besideUnsupported.contains(unit);
    }

    /** In the world's axes. */
    public List<Load> loads(Make make) {
        return loads.getOrDefault(make, List.of());
    }

    public List<Reaction> reactions() {
        return reactions;
    }

    /** The place on top of a unit at x from its first support. */
    public Point3 place(Unit unit, double xM) {
        Coordinate at = site.frame.toWorld(new Coordinate(unit.end(0).centreM() + xM, unit.centreYM()));
        return new Point3(at.x, at.y, unit.make().slab.zones().get(0).topM());
    }

    /** Usual cores matter only for what the maker's values leave open. */
    private static InputLog sectionLog(Make make) {
        boolean stated = make.peek(PrecastKeys.STRANDS).isEmpty()
                && Stream.of(PrecastKeys.UNIT_WEIGHT, PrecastKeys.UNIT_INERTIA)
                        .allMatch(key -> make.peek(key).isPresent());
        return stated ? new InputLog(make.slab.inputs()) : make.log;
    }

    /** A scrap, or a band that lies along a wall. */
    private boolean isLedge(Strip strip) {
        Geometry over = Plan.union(site.near(strip.box()).stream()
                .map(seat -> Plan.offset(seat.plan(), 0.3))
                .toList());
        return strip.plan().getArea() < 0.3
                || Plan.difference(strip.plan(), over).getArea()
                        < 0.1 * strip.plan().getArea();
    }

    private void load(DesignCode code) {
        Geometry loose =
                Plan.union(unsupported.values().stream().flatMap(List::stream).toList());
        Placing placing = new Placing(site.frame, units, runs, loose);
        for (Make make : makes) {
            List<Unit> own = units(make);
            if (own.isEmpty()) {
                continue;
            }
            Map<Unit, Geometry> areas = placing.tributaries(make.slab, own);
            List<Load> all = new ArrayList<>();
            areas.forEach((unit, area) -> {
                double weight = make.log
                        .useIfGiven(PrecastKeys.UNIT_WEIGHT)
                        .orElse(code.concreteWeightKnM3()
                                * unit.section().whole().area()
                                / 1e6
                                / unit.widthM());
                Load load = new Load(make.slab.plan(), weight, Action.PERMANENT);
                placing.spread(unit, area, new Carried.Origin(load, Carried.Stage.OWN, Optional.empty()));
                if (all.isEmpty()) {
                    all.add(load);
                }
            });
            if (make.toppingMm > 0) {
                all.add(new Load(
                        make.slab.plan(), code.concreteWeightKnM3() * make.toppingMm / 1000, Action.PERMANENT));
                placing.place(all.get(1), Carried.Stage.WET, areas);
            }
            for (Load load : SlabLoads.on(make.slab, make.log, code)) {
                placing.place(
                        make.slab.standing().contains(load) ? concentrated(load) : load, Carried.Stage.FINISHED, areas);
                all.add(load);
            }
            loads.put(make, all);
        }
        passOn(placing, loose);
    }

    /** The foot of a column is a point load, which the neighbours share. */
    private static Load concentrated(Load load) {
        Geometry where = load.where();
        return where.getDimension() == 2 && !where.isEmpty() && where.getLength() < 4 * WIDEST_FOOT_M
                ? new Load(where.getCentroid(), load.totalKn(), load.action(), load.category())
                : load;
    }

    /** A run hands on its reactions once every trimmer that hangs on it has brought its own. */
    private void passOn(Placing placing, Geometry loose) {
        Map<Run, Set<Run>> hanging = new LinkedHashMap<>();
        runs.values().forEach(run -> hanging.put(run, new HashSet<>()));
        for (Unit unit : units) {
            for (int end = 0; end < 2; end++) {
                for (Spans.Carrier carrier : carriers(unit, end)) {
                    Coordinate at = new Coordinate(unit.end(end).centreM(), carrier.yM());
                    if (carrier.support().isEmpty()) {
                        Objects.requireNonNull(hanging.get(run(placing.nearest(beyond(unit, end, carrier)))))
                                .add(run(unit));
                        if (!loose.isEmpty() && loose.isWithinDistance(Plan.point(at), Run.JOINT_M)) {
                            besideUnsupported.add(unit);
                        }
                    }
                }
            }
            if (!loose.isEmpty()
                    && Plan.intersection(Plan.offset(unit.plan(), 2 * Run.JOINT_M), loose)
                                    .getArea()
                            > Run.JOINT_M * 0.5) {
                besideUnsupported.add(unit);
            }
        }
        while (!hanging.isEmpty()) {
            Optional<Run> free = hanging.keySet().stream()
                    .filter(run -> hanging.getOrDefault(run, Set.of()).stream().noneMatch(hanging::containsKey))
                    .findFirst();
            if (free.isEmpty()) {
                hanging.keySet().forEach(run -> besideUnsupported.addAll(run.units()));
            }
            Run next = free.orElse(hanging.keySet().iterator().next());
            hanging.remove(next);
            next.units().forEach(unit -> passOn(unit, placing));
        }
    }

    private void passOn(Unit unit, Placing placing) {
        record Kind(Action action, String category, boolean finished) {}
        Map<Kind, List<Carried>> kinds = unit.loads().stream()
                .collect(Collectors.groupingBy(
                        load -> new Kind(
                                load.origin().load().action(),
                                load.origin().load().category(),
                                load.origin().stage() == Carried.Stage.FINISHED),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (int end = 0; end < 2; end++) {
            End at = unit.end(end);
            List<Spans.Carrier> carriers = carriers(unit, end);
            for (List<Carried> alike : kinds.values()) {
                Carried.Origin origin = alike.get(0).origin();
                double kn = new SimpleBeam(
                                unit.spanM(), alike.stream().map(Carried::part).toList())
                        .reactionKn(end);
                double exact = new SimpleBeam(
                                unit.spanM(),
                                alike.stream()
                                        .map(load -> load.part().times(load.exactShare()))
                                        .toList())
                        .reactionKn(end);
                at.seats()
                        .forEach(seat -> react(
                                seat.support(),
                                at.centreM() + at.skew() * (seat.yM() - unit.centreYM()),
                                seat.yM(),
                                exact / at.seats().size(),
                                origin));
                for (Spans.Carrier carrier : carriers) {
                    double lever = 1
                            - Math.abs(unit.centreYM() - carrier.yM())
                                    / (carriers.get(1).yM() - carriers.get(0).yM());
                    if (carrier.support().isPresent()) {
                        react(carrier.support().get(), at.centreM(), carrier.yM(), lever * exact, origin);
                    } else if (kn != 0) {
                        Unit beside = placing.nearest(beyond(unit, end, carrier));
                        Carried.Stage stage = origin.stage() == Carried.Stage.OWN ? Carried.Stage.WET : origin.stage();
                        run(beside)
                                .share(
                                        beside,
                                        new SimpleBeam.Part(at.centreM(), at.centreM(), lever * kn),
                                        carrier.yM(),
                                        exact / kn,
                                        new Carried.Origin(
                                                origin.load(),
                                                stage,
                                                Optional.of(unit.make().slab.element())));
                    }
                }
            }
        }
    }

    private List<Spans.Carrier> carriers(Unit unit, int end) {
        return unit.end(end).isTrimmed() ? spans.carriers(unit.end(end).tipM(), end, unit.centreYM()) : List.of();
    }

    /** A point just inside the unit that carries a trimmer. */
    private static Coordinate beyond(Unit unit, int end, Spans.Carrier carrier) {
        return new Coordinate(
                unit.end(end).tipM() + (end == 0 ? -0.05 : 0.05),
                carrier.yM() + Math.copySign(0.05, carrier.yM() - unit.centreYM()));
    }

    private void react(Support support, double xM, double yM, double kn, Carried.Origin origin) {
        Geometry at = Plan.point(site.frame.toWorld(new Coordinate(xM, yM)));
        reactions.add(new Reaction(
                support.element(),
                new Load(at, kn, origin.load().action(), origin.load().category())));
    }
}
