package org.slabcheck.core.system.path;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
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
import java.util.stream.Collectors;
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
import org.slabcheck.core.system.FloorSystem;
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

    private record Done(FloorSystem.Draft draft, boolean relieved) {
        FloorOutcome outcome() {
            return draft.outcome();
        }
    }

    /** A floor with the loads from above: first with all of them, then without those that have another way down. */
    private record Task(Floor loaded, Optional<Floor> relieved) {}

    private final List<Floor> floors;
    private final Map<ElementRef, Set<Integer>> floorsOn = new HashMap<>();
    private final Map<ElementRef, Integer> floorOf = new HashMap<>();
    private final Map<Integer, Set<Integer>> awaited = new HashMap<>();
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
     * @param finished called once for each floor
     */
    public static Map<ElementRef, Outcome> check(
            List<Floor> floors, Function<Floor, FloorSystem.Draft> system, Runnable finished) {
        return new LoadPath(floors).run(system, finished);
    }

    /** Nothing waits for a remedy, so those are sought when no floor is ready. */
    private Map<ElementRef, Outcome> run(Function<Floor, FloorSystem.Draft> system, Runnable finished) {
        Map<ElementRef, Outcome> outcomes = new HashMap<>();
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, floors.size()).boxed().toList());
        Deque<FloorSystem.Draft> drafts = new ArrayDeque<>();
        try (Workers workers = new Workers()) {
            while (!(waiting.isEmpty() && drafts.isEmpty() && workers.isIdle())) {
                Optional<Integer> next = workers.hasRoom() ? next(waiting) : Optional.empty();
                if (next.isPresent()) {
                    int index = next.get();
                    waiting.remove(next.get());
                    burdens.clear();
                    Task task = task(index);
                    workers.start(() -> solve(task, system), result -> {
                        done.put(index, result);
                        drafts.add(result.draft());
                    });
                } else if (workers.hasRoom() && !drafts.isEmpty()) {
                    workers.start(drafts.remove().completed(), outcome -> {
                        outcomes.putAll(outcome.slabs());
                        finished.run();
                    });
                } else {
                    workers.awaitOne();
                }
            }
        }
        doubtSupports(outcomes);
        return outcomes;
    }

    /** Floors that bear on each other, as split levels can, are taken from the highest. */
    private Optional<Integer> next(List<Integer> waiting) {
        Comparator<Integer> byLevel = Comparator.comparingDouble(
                i -> floors.get(i).slabs().get(0).zones().get(0).topM());
        boolean noneRunning = waiting.size() + done.size() == floors.size();
        return waiting.stream()
                .filter(i -> done.keySet().containsAll(awaited.computeIfAbsent(i, this::sources)))
                .max(byLevel)
                .or(() -> noneRunning ? waiting.stream().max(byLevel) : Optional.empty());
    }

    private Set<Integer> sources(int floor) {
        return floors.get(floor).slabs().stream()
                .flatMap(slab -> slab.features(Perch.class).stream())
                .flatMap(perch -> sources(perch.member()).stream())
                .collect(Collectors.toSet());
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

    private static Done solve(Task task, Function<Floor, FloorSystem.Draft> system) {
        FloorSystem.Draft loaded = system.apply(task.loaded());
        FloorOutcome outcome = loaded.outcome();
        if (task.relieved().isEmpty() || outcome.slabs().values().stream().noneMatch(LoadPath::fails)) {
            return new Done(loaded, false);
        }
        FloorSystem.Draft relieved = system.apply(task.relieved().get());
        // A floor that fails as much without those members fails for another reason, and they stay on it.
        boolean helps = outcome.slabs().entrySet().stream()
                .filter(slab -> fails(slab.getValue()))
                .anyMatch(slab -> worst(relieved.outcome().slabs().getOrDefault(slab.getKey(), slab.getValue()))
                        <= Math.max(1, 0.95 * worst(slab.getValue())));
        return helps ? new Done(relieved, true) : new Done(loaded, false);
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
        return new Task(loaded(floor, false), relievable ? Optional.of(loaded(floor, true)) : Optional.empty());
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
