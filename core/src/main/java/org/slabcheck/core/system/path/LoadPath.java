package org.slabcheck.core.system.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.spec.use.Perch;
import org.slabcheck.core.spec.use.Upright;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;

/**
 * Checks floors from the top down, so that a wall or column that stands on one brings what it carries. Floors that do
 * not wait for each other are checked in parallel.
 */
public final class LoadPath {
    private static final Catalog TEXT = Catalog.of(LoadPath.class);
    private static final String FLOORS_ABOVE = "loading.floorsAbove";
    private static final List<String> LOADS_LEFT_OUT =
            List.of(FLOORS_ABOVE, "loading.unread", "loading.otherActions", "loading.onBeams", "loading.neighbours");
    private static final List<String> LOAD_INPUTS = List.of(
            InputKeys.IMPOSED.name(), InputKeys.SUPERIMPOSED_DEAD.name(), "standing#", "floorsAbove#", "action#");

    private record Done(FloorOutcome outcome, boolean relieved) {}

    /** A floor with the loads from above: first with all of them, then without those that have another way down. */
    private record Task(int index, Floor loaded, Optional<Floor> relieved) {}

    private final List<Floor> floors;
    private final Map<ElementRef, Set<Integer>> floorsOn = new HashMap<>();
    private final Map<ElementRef, Integer> floorOf = new HashMap<>();
    private final Map<Integer, Done> done = new HashMap<>();
    private final Map<Integer, BeamEnds> reactions = new HashMap<>();
    private final Map<Upright, Burden> burdens = new HashMap<>();
    private final Map<Upright, Set<Integer>> sources = new HashMap<>();

    private LoadPath(List<Floor> floors) {
        this.floors = floors;
        for (int i = 0; i < floors.size(); i++) {
            for (Support support : floors.get(i).supports()) {
                floorsOn.computeIfAbsent(support.element(), key -> new TreeSet<>())
                        .add(i);
            }
            for (Slab slab : floors.get(i).slabs()) {
                floorOf.put(slab.element(), i);
            }
        }
    }

    /**
     * An outcome for every slab.
     *
     * @param finished called once for each floor, from any thread
     */
    public static Map<ElementRef, Outcome> check(
            List<Floor> floors, Function<Floor, FloorOutcome> system, Runnable finished) {
        return new LoadPath(floors).run(system, finished);
    }

    private Map<ElementRef, Outcome> run(Function<Floor, FloorOutcome> system, Runnable finished) {
        while (done.size() < floors.size()) {
            burdens.clear();
            List<Task> tasks = next().stream().map(this::task).toList();
            List<Done> results = tasks.parallelStream()
                    .map(task -> {
                        Done result = solve(task, system);
                        finished.run();
                        return result;
                    })
                    .toList();
            for (int i = 0; i < tasks.size(); i++) {
                done.put(tasks.get(i).index(), results.get(i));
            }
        }
        Map<ElementRef, Outcome> outcomes = new HashMap<>();
        done.values().forEach(result -> outcomes.putAll(result.outcome().slabs()));
        doubtSupports(outcomes);
        return outcomes;
    }

    /** Floors that bear on each other, as split levels can, are taken from the highest. */
    private List<Integer> next() {
        List<Integer> waiting = IntStream.range(0, floors.size())
                .filter(i -> !done.containsKey(i))
                .boxed()
                .toList();
        List<Integer> ready = waiting.stream()
                .filter(i -> floors.get(i).slabs().stream()
                        .flatMap(slab -> slab.features(Perch.class).stream())
                        .allMatch(perch -> done.keySet().containsAll(sources(perch.member()))))
                .toList();
        return ready.isEmpty()
                ? List.of(Collections.max(
                        waiting,
                        Comparator.comparingDouble(
                                i -> floors.get(i).slabs().get(0).zones().get(0).topM())))
                : ready;
    }

    /** The floors whose results the load in a member depends on. */
    private Set<Integer> sources(Upright member) {
        Set<Integer> found = sources.get(member);
        if (found == null) {
            found = new TreeSet<>(floorsOn.getOrDefault(member.element(), Set.of()));
            for (Upright.Share share : member.above()) {
                found.addAll(sources(share.member()));
                share.relieving().map(floorOf::get).ifPresent(found::add);
            }
            sources.put(member, found);
        }
        return found;
    }

    private static Done solve(Task task, Function<Floor, FloorOutcome> system) {
        FloorOutcome outcome = system.apply(task.loaded());
        if (task.relieved().isEmpty() || outcome.slabs().values().stream().noneMatch(LoadPath::fails)) {
            return new Done(outcome, false);
        }
        FloorOutcome relieved = system.apply(task.relieved().get());
        // A floor that fails as much without those members fails for another reason, and they stay on it.
        boolean helps = outcome.slabs().entrySet().stream()
                .filter(slab -> fails(slab.getValue()))
                .anyMatch(slab -> worst(relieved.slabs().getOrDefault(slab.getKey(), slab.getValue()))
                        <= Math.max(1, 0.95 * worst(slab.getValue())));
        return helps ? new Done(relieved, true) : new Done(outcome, false);
    }

    private static double worst(Outcome outcome) {
        return outcome instanceof Outcome.Checked checked
                ? checked.findings().checks().stream()
                        .mapToDouble(Check::utilisation)
                        .max()
                        .orElse(0)
                : Double.POSITIVE_INFINITY;
    }

    private static boolean fails(Outcome outcome) {
        return outcome instanceof Outcome.Checked checked
                && !checked.findings().checks().stream().allMatch(Check::holds);
    }

    private Task task(int index) {
        Floor floor = floors.get(index);
        boolean relievable = floor.slabs().stream()
                .flatMap(slab -> slab.features(Perch.class).stream())
                .anyMatch(Perch::relievable);
        return new Task(index, loaded(floor, false), relievable ? Optional.of(loaded(floor, true)) : Optional.empty());
    }

    private Floor loaded(Floor floor, boolean relieved) {
        return new Floor(
                floor.slabs().stream().map(slab -> loaded(slab, relieved)).toList(), floor.supports());
    }

    private Slab loaded(Slab slab, boolean relieved) {
        List<Load> loads = new ArrayList<>(slab.standing());
        Map<Upright, List<Load>> brought = new LinkedHashMap<>();
        Set<String> unknown = new LinkedHashSet<>();
        Set<String> bypassing = new LinkedHashSet<>();
        for (Perch perch : slab.features(Perch.class)) {
            if (relieved && perch.relievable()) {
                loads.remove(perch.ownWeight());
                bypassing.add(perch.member().element().label());
                continue;
            }
            Burden burden = carried(perch.member());
            brought.computeIfAbsent(perch.member(), key -> new ArrayList<>())
                    .addAll(burden.at(perch.ownWeight().where(), perch.share()));
            if (burden.partial) {
                unknown.add(perch.member().element().label());
            }
        }
        List<Input> shown = new ArrayList<>(slab.measured());
        brought.forEach((member, own) -> {
            loads.addAll(own);
            if (!own.isEmpty()) {
                shown.add(shown(member, own));
            }
        });
        List<MissingCheck> missing = new ArrayList<>(slab.missing());
        if (!unknown.isEmpty()) {
            missing.add(new MissingCheck(FLOORS_ABOVE, TEXT.text("floorsAbove", List.copyOf(unknown))));
        }
        if (!bypassing.isEmpty()) {
            missing.add(new MissingCheck("loading.bypass", TEXT.text("bypass", List.copyOf(bypassing))));
        }
        return new Slab(
                slab.element(),
                slab.zones(),
                slab.xAxisRad(),
                slab.inputs(),
                loads,
                shown,
                missing,
                slab.system(),
                slab.features());
    }

    private Input shown(Upright member, List<Load> loads) {
        double all = loads.stream().mapToDouble(Load::totalKn).sum();
        double imposed = loads.stream()
                .filter(load -> !load.action().isPermanent())
                .mapToDouble(Load::totalKn)
                .sum();
        return new Input(
                "floorsAbove#" + member.element().id(),
                Numbers.brief(all),
                "kN",
                carried(member).guessed ? Source.DEFAULT : Source.MODEL,
                TEXT.text("brought", member.element().label(), all - imposed, imposed));
    }

    /** All that a member carries, without its own weight. */
    private Burden carried(Upright member) {
        Burden known = burdens.get(member);
        if (known != null) {
            return known;
        }
        Burden burden = new Burden();
        burden.partial = !member.isComplete();
        member.applied().forEach(force -> burden.add(force, 1));
        floorsOn.getOrDefault(member.element(), Set.of()).forEach(floor -> addFloor(burden, member.element(), floor));
        for (Upright.Share share : member.above()) {
            if (share.relieving().map(this::isRelieved).orElse(true)) {
                burden.add(carried(share.member()), share.share());
                burden.add(share.member().weight(), share.share());
            }
        }
        burdens.put(member, burden);
        return burden;
    }

    private boolean isRelieved(ElementRef slab) {
        return Optional.ofNullable(floorOf.get(slab))
                .map(done::get)
                .filter(Done::relieved)
                .isPresent();
    }

    private void addFloor(Burden burden, ElementRef member, int index) {
        Done above = done.get(index);
        if (above == null) {
            burden.partial = true;
            return;
        }
        BeamEnds found = reactions.computeIfAbsent(
                index, key -> new BeamEnds(floors.get(index), above.outcome().reactions()));
        burden.partial |= found.lost || found.reactions.isEmpty();
        found.reactions.stream()
                .filter(reaction -> reaction.support().equals(member))
                .map(Reaction::load)
                .forEach(load -> burden.add(load.action(), load.category(), load.totalKn()));
        for (Outcome outcome : above.outcome().slabs().values()) {
            if (outcome instanceof Outcome.Checked checked) {
                burden.guessed |= checked.findings().inputs().stream()
                        .anyMatch(input -> input.source() == Source.DEFAULT
                                && LOAD_INPUTS.stream().anyMatch(input.name()::startsWith));
                burden.partial |= checked.findings().missing().stream()
                        .anyMatch(missing -> LOADS_LEFT_OUT.stream().anyMatch(missing.id()::startsWith));
            } else {
                burden.partial = true;
            }
        }
    }

    /** A floor is analysed on firm supports, which they are not if they stand on a slab that fails or is not checked. */
    private void doubtSupports(Map<ElementRef, Outcome> outcomes) {
        Map<Integer, Set<String>> doubted = new TreeMap<>();
        for (int i = 0; i < floors.size(); i++) {
            for (Slab slab : floors.get(i).slabs()) {
                Outcome outcome = Objects.requireNonNull(outcomes.get(slab.element()));
                if (outcome instanceof Outcome.Unchecked || fails(outcome)) {
                    slab.features(Perch.class).stream()
                            .filter(perch -> !(perch.relievable() && isRelieved(slab.element())))
                            .flatMap(perch -> sources(perch.member()).stream())
                            .forEach(above -> doubted.computeIfAbsent(above, key -> new LinkedHashSet<>())
                                    .add(slab.element().label()));
                }
            }
        }
        doubted.forEach((index, below) -> floors.get(index).slabs().forEach(slab -> {
            if (outcomes.get(slab.element()) instanceof Outcome.Checked checked
                    && !below.contains(slab.element().label())) {
                outcomes.put(
                        slab.element(),
                        new Outcome.Checked(checked.findings()
                                .lacking(new MissingCheck(
                                        "loading.floorsBelow", TEXT.text("floorsBelow", List.copyOf(below))))));
            }
        }));
    }
}
