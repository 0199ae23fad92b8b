package org.slabcheck.ifc.loads;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.use.UseKeys;
import org.slabcheck.core.spec.use.UseZone;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.ifc.bars.Reinforcement;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.structural.Members;

/** Loads every floor of a model. All are done together, since a member on one floor carries others. */
final class FloorLoads {
    private static final Catalog TEXT = Catalog.of(FloorLoads.class);

    private final Building building;
    private final ModelInputs inputs;
    private final Optional<Members> members;
    private final Rooms rooms;
    private final Finishes finishes;
    private final ActionLoads actions;
    private final Standing standing;
    private final Reinforcement bars;
    private final Stacks stacks;
    private final Map<ElementRef, Platform> platformOf = new HashMap<>();
    private final Map<ElementRef, Additions> additions = new HashMap<>();
    private final Map<ElementRef, List<Standing.Stretch>> stretches = new HashMap<>();
    private final Map<ElementRef, List<UseZone>> actionZones = new HashMap<>();
    private final Map<ElementRef, RuntimeException> faults = new HashMap<>();

    FloorLoads(
            Building building,
            List<Floor> floors,
            Set<ElementRef> outOfScope,
            ModelInputs inputs,
            Optional<Members> members) {
        this.building = building;
        this.inputs = inputs;
        this.members = members;
        rooms = new Rooms(building.model());
        finishes = new Finishes(building, outOfScope);
        actions = new ActionLoads(building);
        standing = new Standing(building);
        bars = new Reinforcement(building);
        stacks = new Stacks(building, floors, outOfScope, standing, actions);
        List<Platform> platforms = floors.stream().map(Platform::new).toList();
        GivenLoads given = new GivenLoads(platforms);
        for (Platform platform : platforms) {
            for (Slab slab : platform.floor.slabs()) {
                Additions added = new Additions();
                additions.put(slab.element(), added);
                try {
                    actionZones.put(slab.element(), actions.on(slab, platform, added));
                    stretches.put(slab.element(), standing.on(slab, platform, added));
                    given.on(slab, platform, added);
                } catch (ReasonedException | TopologyException e) {
                    faults.put(slab.element(), e);
                }
            }
        }
        platforms.forEach(platform -> platform.floor.slabs().forEach(slab -> platformOf.put(slab.element(), platform)));
    }

    /** Throws if something on this floor cannot be read. */
    Floor loaded(Floor floor) {
        Function<Slab, Reinforcement.Found> found = bars.in(floor);
        return new Floor(
                floor.slabs().stream()
                        .map(slab -> loaded(slab, floor, found.apply(slab)))
                        .toList(),
                floor.supports());
    }

    private Slab loaded(Slab slab, Floor floor, Reinforcement.Found found) {
        RuntimeException fault = faults.get(slab.element());
        if (fault != null) {
            throw fault;
        }
        Additions added = Objects.requireNonNull(additions.get(slab.element()));
        Body body = building.body(slab.element());
        Inputs stated = inputs.stated(body.element());
        stretches
                .getOrDefault(slab.element(), List.of())
                .forEach(stretch -> stacks.perch(stretch).ifPresent(added.features::add));
        List<String> beyond = standing.beyond(slab, Objects.requireNonNull(platformOf.get(slab.element())));
        if (!beyond.isEmpty()) {
            added.missing.add(new MissingCheck("loading.onBeams", TEXT.text("onBeams", beyond)));
        }
        plinths(slab, body, added);
        List<String> flights = Flights.on(slab, floor, building);
        if (!flights.isEmpty() && stated.find(UseKeys.LINE_LOADS).isEmpty()) {
            added.missing.add(new MissingCheck("loading.stairs", TEXT.text("stairs", flights)));
        }
        Zoning zoning = new Zoning(slab, stated, rooms, inputs, building);
        List<UseZone> applied = actionZones.getOrDefault(slab.element(), List.of());
        added.features.addAll(zoning.imposed(applied));
        added.features.addAll(zoning.dead(applied, finishes));
        // A load of unknown kind may be dead or imposed, so only stating both settles it.
        if (!zoning.statesImposed() || stated.find(InputKeys.SUPERIMPOSED_DEAD).isEmpty()) {
            applied.stream()
                    .filter(zone -> zone.source() == Source.DEFAULT)
                    .forEach(zone -> added.shown.add(new Input(
                            "action#" + zone.id(),
                            Numbers.brief(zone.knM2().orElseThrow()),
                            "kN/m2",
                            zone.source(),
                            zone.from())));
        }
        List<String> unplaced = zoning.statesImposed()
                ? List.of()
                : rooms.unplaced(body.element().storey(), building);
        if (!unplaced.isEmpty()) {
            added.missing.add(new MissingCheck(
                    "loading.unreadRooms", TEXT.text("unreadRooms", unplaced.size(), unplaced.get(0))));
        }
        ModelledBars.add(slab, found, stated, inputs.data(), added);
        added.missing.addAll(inputs.data().doubts(body.element(), slab.inputs(), stated));
        if (body.element().isA("IfcStructuralMember")) {
            members.ifPresent(model -> added.missing.addAll(model.doubts(floor)));
        }
        return added.to(slab);
    }

    private void plinths(Slab slab, Body body, Additions added) {
        Geometry plan = slab.plan();
        for (Body other :
                building.slabsNear(plan, body.solid().top(), body.solid().top() + Head.SHORT_M)) {
            Geometry area = finishes.isPlinth(other, body)
                    ? Plan.intersection(other.solid().plan(), plan)
                    : Plan.empty();
            if (!area.isEmpty()) {
                double thickness = other.solid().volume() / other.solid().plan().getArea();
                added.add(
                        "standing#" + other.ref().id(),
                        new Load(area, Material.CONCRETE.weightKnM3() * thickness, Action.PERMANENT),
                        other.material() == Material.UNKNOWN ? Source.DEFAULT : Source.MODEL,
                        TEXT.text("ownWeight", other.ref().label()));
            }
        }
    }
}
