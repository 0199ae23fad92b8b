package org.slabcheck.core.system.loading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.code.UseCategory;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.use.UseKeys;
import org.slabcheck.core.spec.use.UseZone;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** Every floor system takes from here what a slab carries besides its own weight. */
public final class SlabLoads {
    private static final Catalog TEXT = Catalog.of(SlabLoads.class);

    /** Less than this many m2 is a sliver between outlines that nearly agree. */
    private static final double SLIVER_M2 = 0.005;

    /**
     * An area load and what it rests on.
     *
     * @param id of the room or action that gives it; 0 if it is the slab's own input
     */
    private record Value(int id, double knM2, String category, Source source, Text from) {}

    private record Part(Geometry area, Value value) {}

    private SlabLoads() {}

    /** Characteristic loads in world axes. Each input that they rest on is recorded in the log. */
    public static List<Load> on(Slab slab, InputLog log, DesignCode code) {
        Inputs all = slab.inputs().orElse(code.defaults());
        String category = log.useIfGiven(InputKeys.CATEGORY).orElse("");
        List<Load> loads = new ArrayList<>();
        slab.standing()
                .forEach(load -> loads.add(
                        load.action().isPermanent() || !load.category().isEmpty()
                                ? load
                                : new Load(load.where(), load.intensity(), load.action(), category)));
        List<Part> dead = parts(
                slab, Action.FINISHES, of(all.find(InputKeys.SUPERIMPOSED_DEAD).orElseThrow(), ""), code);
        List<Part> imposed = parts(slab, Action.IMPOSED, imposed(all, category, code), code);
        record(InputKeys.SUPERIMPOSED_DEAD, dead, log);
        record(InputKeys.IMPOSED, imposed, log);
        double partitions = log.useIfGiven(UseKeys.PARTITIONS).orElse(0.0);
        for (Slab.Zone zone : slab.zones()) {
            dead.forEach(part -> add(loads, zone, part, dead.size(), 0, Action.FINISHES));
            imposed.forEach(part -> add(loads, zone, part, imposed.size(), partitions, Action.IMPOSED));
        }
        return loads;
    }

    private static void add(List<Load> loads, Slab.Zone zone, Part part, int parts, double more, Action action) {
        Geometry area = parts == 1 ? zone.area() : Plan.intersection(zone.area(), part.area());
        if (!area.isEmpty()) {
            loads.add(new Load(
                    area, part.value().knM2() + more, action, part.value().category()));
        }
    }

    /** A category gives the load unless a number is given with it or ahead of it. */
    private static Value imposed(Inputs all, String category, DesignCode code) {
        if (all.layerOf(InputKeys.IMPOSED) <= all.layerOf(InputKeys.CATEGORY)) {
            return of(all.find(InputKeys.IMPOSED).orElseThrow(), category);
        }
        Sourced<String> given = all.find(InputKeys.CATEGORY).orElseThrow();
        return ofCategory(0, category, given.source(), given.from(), code);
    }

    private static Value of(Sourced<Double> given, String category) {
        return new Value(0, given.value(), category, given.source(), given.from());
    }

    private static Value ofCategory(int id, String category, Source source, Text from, DesignCode code) {
        UseCategory row = code.category(category);
        return new Value(
                id, row.imposedKnM2(), category, source, TEXT.text("byCategory", from, row.name(), row.clause()));
    }

    /** They cover the slab without overlapping, the heaviest first. Equal values are one part. */
    private static List<Part> parts(Slab slab, Action action, Value own, DesignCode code) {
        List<Part> offered = slab.features(UseZone.class).stream()
                .filter(zone -> zone.action() == action)
                .map(zone -> new Part(zone.area(), value(zone, own, code)))
                .sorted(Comparator.comparingDouble(part -> -part.value().knM2()))
                .toList();
        Geometry plan = slab.plan();
        Part rest = new Part(plan, own);
        Map<List<Object>, List<Part>> equal = new LinkedHashMap<>();
        Stream.concat(offered.stream(), Stream.of(rest)).forEach(part -> {
            Value value = part.value();
            // The slab's own input fills what is left, so it stays apart from zones that took its value.
            equal.computeIfAbsent(
                            List.of(value.knM2(), value.category(), value.source(), part.equals(rest)),
                            key -> new ArrayList<>())
                    .add(part);
        });
        List<Part> parts = new ArrayList<>();
        Geometry left = plan;
        for (List<Part> group : equal.values()) {
            Geometry area =
                    Plan.intersection(Plan.union(group.stream().map(Part::area).toList()), left);
            if (area.getArea() > SLIVER_M2) {
                Geometry beyond = Plan.difference(left, area);
                boolean last = beyond.getArea() <= SLIVER_M2;
                parts.add(new Part(last ? left : area, group.get(0).value()));
                left = last ? Plan.empty() : beyond;
            }
        }
        parts.sort(Comparator.comparingDouble(part -> -part.value().knM2()));
        return parts.isEmpty() ? List.of(rest) : parts;
    }

    /** A lower bound gives way to a heavier input. A room's use says more than the built-in imposed load, though. */
    private static Value value(UseZone zone, Value own, DesignCode code) {
        String category = zone.category().isEmpty() ? own.category() : zone.category();
        Value value = zone.knM2().isPresent()
                ? new Value(zone.id(), zone.knM2().getAsDouble(), category, zone.source(), zone.from())
                : ofCategory(zone.id(), category, zone.source(), zone.from(), code);
        boolean rival = own.source() != Source.DEFAULT || zone.knM2().isPresent();
        boolean tie = own.knM2() == value.knM2() && zone.source() == Source.DEFAULT;
        if (!zone.least() || !rival || (own.knM2() <= value.knM2() && !tie)) {
            return value;
        }
        return new Value(
                0,
                own.knM2(),
                zone.source() == Source.DEFAULT ? own.category() : category,
                own.source(),
                TEXT.text("heavierThan", own.from(), value.knM2(), zone.from()));
    }

    /** The heaviest part goes under the key's own name, and each other under that name and its number. */
    private static void record(InputKey<Double> key, List<Part> parts, InputLog log) {
        Map<List<Object>, Part> shown = new LinkedHashMap<>();
        parts.forEach(part -> shown.merge(
                List.of(part.value().knM2(), part.value().source()),
                part,
                (a, b) -> new Part(Plan.union(List.of(a.area(), b.area())), a.value())));
        Set<String> names = new HashSet<>();
        for (Part part : shown.values()) {
            Value value = part.value();
            String name = names.isEmpty() ? key.name() : key.name() + (value.id() == 0 ? "#rest" : "#" + value.id());
            while (!names.add(name)) {
                name += "+";
            }
            log.add(new Input(
                    name,
                    Numbers.brief(value.knM2()),
                    key.unit(),
                    value.source(),
                    shown.size() == 1
                            ? value.from()
                            : TEXT.text("overArea", value.from(), part.area().getArea())));
        }
    }
}
