package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.input.Spelling;
import org.slabcheck.core.input.Use;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.use.UseKeys;
import org.slabcheck.core.spec.use.UseZone;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.model.Element;

/** Settles which source gives the imposed and the added dead load on each part of one slab. */
final class Zoning {
    private static final Catalog TEXT = Catalog.of(Zoning.class);

    /** The zones so far, and what is left of the slab for sources of a lower rank. */
    private static final class Ranks {
        final List<UseZone> zones = new ArrayList<>();
        Geometry left;

        Ranks(Geometry plan) {
            left = plan;
        }

        /** A lower bound leaves room for the ranks after it. */
        void add(Stream<UseZone> rank) {
            List<UseZone> own = rank.map(zone -> zone.over(Plan.intersection(zone.area(), left)))
                    .filter(zone -> zone.area().getArea() > Patchwork.SLIVER_M2)
                    .toList();
            zones.addAll(own);
            left = Plan.difference(
                    left,
                    Plan.union(own.stream()
                            .filter(zone -> !zone.least())
                            .map(UseZone::area)
                            .toList()));
        }
    }

    private record Space(Rooms.Room room, Inputs own) {}

    private final Slab slab;
    private final Element element;
    private final Geometry plan;
    private final Inputs stated;
    private final Rooms rooms;
    private final List<Space> spaces = new ArrayList<>();
    private final LoadProperties properties;

    Zoning(Slab slab, Inputs stated, Rooms rooms, ModelInputs inputs, Building building) {
        this.slab = slab;
        this.stated = stated;
        this.rooms = rooms;
        element = building.body(slab.element()).element();
        plan = slab.plan();
        properties = new LoadProperties(building.model());
        List<Rooms.Room> drawn = rooms.on(slab, plan, building);
        List<Geometry> areas =
                Patchwork.grown(drawn.stream().map(Rooms.Room::plan).toList(), plan);
        for (int i = 0; i < drawn.size(); i++) {
            Element space = drawn.get(i).space();
            spaces.add(new Space(new Rooms.Room(space, areas.get(i)), new Inputs(List.of(inputs.ownSet(space)))));
        }
    }

    boolean statesImposed() {
        return imposedLayer() < stated.layers().size();
    }

    private int imposedLayer() {
        return Math.min(stated.layerOf(InputKeys.IMPOSED), stated.layerOf(InputKeys.CATEGORY));
    }

    List<UseZone> imposed(List<UseZone> actions) {
        Ranks ranks = new Ranks(plan);
        int ownSet = stated.layers().size() - 1;
        for (int layer = 0; layer <= Math.min(imposedLayer(), ownSet); layer++) {
            ranks.add(mapped(stated.layers().get(layer)));
        }
        boolean byRule = statesImposed()
                && stated.layers().get(imposedLayer()).stream().anyMatch(given -> given.source() == Source.SETTINGS);
        if (!byRule) {
            ranks.add(spaces.stream().flatMap(space -> ownImposed(space).stream()));
        }
        if (statesImposed()) {
            ranks.add(categoriesOnly());
            return ranks.zones;
        }
        ranks.add(actions.stream().filter(zone -> zone.action() == Action.IMPOSED));
        ranks.add(spaces.stream()
                .flatMap(space -> properties
                        .of(space.room().space(), Action.IMPOSED, space.room().plan())
                        .map(zone -> withUse(zone, space))
                        .stream()));
        ranks.add(properties.of(element, Action.IMPOSED, plan).stream());
        slab.inputs().layers().stream().skip(stated.layers().size()).forEach(layer -> ranks.add(mapped(layer)));
        ranks.add(spaces.stream().flatMap(space -> rooms.zone(space.room()).stream()));
        Geometry open = Plan.difference(
                plan,
                Plan.union(spaces.stream().map(space -> space.room().plan()).toList()));
        ranks.add(Rooms.useOfSlab(element)
                .map(reading -> Rooms.zone(
                        element.ref().id(), open, reading, element.ref().label()))
                .stream());
        return ranks.zones;
    }

    List<UseZone> dead(List<UseZone> actions, Finishes finishes) {
        Ranks ranks = new Ranks(plan);
        Optional<Source> given = stated.find(InputKeys.SUPERIMPOSED_DEAD).map(Sourced::source);
        if (!given.equals(Optional.of(Source.SETTINGS))) {
            ranks.add(spaces.stream()
                    .flatMap(space -> space
                            .own()
                            .find(InputKeys.SUPERIMPOSED_DEAD)
                            .map(load -> zone(
                                    space,
                                    Action.FINISHES,
                                    "",
                                    OptionalDouble.of(load.value()),
                                    load.source(),
                                    load.from()))
                            .stream()));
        }
        if (given.isEmpty()) {
            ranks.add(actions.stream().filter(zone -> zone.action() == Action.FINISHES));
            ranks.add(spaces.stream()
                    .flatMap(space ->
                            properties
                                    .of(
                                            space.room().space(),
                                            Action.FINISHES,
                                            space.room().plan())
                                    .stream()));
            ranks.add(properties.of(element, Action.FINISHES, plan).stream());
            ranks.add(finishes.on(slab, plan).stream());
        }
        return ranks.zones;
    }

    private Stream<UseZone> mapped(List<Sourced<?>> layer) {
        return new Inputs(List.of(layer))
                .find(UseKeys.ROOMS).stream()
                        .flatMap(table -> spaces.stream()
                                .flatMap(space -> table
                                        .value()
                                        .of(Rooms.names(space.room().space()))
                                        .map(entry -> withUse(
                                                zone(
                                                        space,
                                                        Action.IMPOSED,
                                                        entry.category(),
                                                        entry.knM2(),
                                                        table.source(),
                                                        TEXT.text(
                                                                "roomMapped",
                                                                Rooms.label(space.room()
                                                                        .space()),
                                                                table.from())),
                                                space))
                                        .stream()));
    }

    private Optional<UseZone> ownImposed(Space space) {
        Optional<Sourced<String>> category = space.own().find(InputKeys.CATEGORY);
        String name = category.map(Sourced::value).orElse("");
        return space.own()
                .find(InputKeys.IMPOSED)
                .map(load -> withUse(
                        zone(space, Action.IMPOSED, name, OptionalDouble.of(load.value()), load.source(), load.from()),
                        space))
                .or(() -> category.map(given ->
                        zone(space, Action.IMPOSED, name, OptionalDouble.empty(), given.source(), given.from())));
    }

    /** A stated load leaves it to a store room to say that it is long-term. */
    private Stream<UseZone> categoriesOnly() {
        return stated
                .find(InputKeys.IMPOSED)
                .filter(load -> stated.find(InputKeys.CATEGORY).isEmpty())
                .stream()
                .flatMap(load -> spaces.stream()
                        .map(space -> withUse(
                                zone(
                                        space,
                                        Action.IMPOSED,
                                        "",
                                        OptionalDouble.of(load.value()),
                                        load.source(),
                                        load.from()),
                                space)))
                .filter(zone -> zone.category().equals(Spelling.word(Use.STORAGE)));
    }

    private UseZone withUse(UseZone zone, Space space) {
        String use = zone.category().isEmpty()
                ? rooms.use(space.room().space())
                        .filter(Rooms.Reading::sure)
                        .map(reading -> Spelling.word(reading.use()))
                        .orElse("")
                : zone.category();
        return new UseZone(
                zone.id(), zone.area(), zone.action(), use, zone.knM2(), zone.least(), zone.source(), zone.from());
    }

    private static UseZone zone(
            Space space, Action action, String category, OptionalDouble knM2, Source source, Text from) {
        return new UseZone(
                space.room().space().ref().id(), space.room().plan(), action, category, knM2, false, source, from);
    }
}
