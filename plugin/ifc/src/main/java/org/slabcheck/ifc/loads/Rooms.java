package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Spelling;
import org.slabcheck.core.input.Use;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.use.UseZone;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/** A model's spaces, and the uses that their names stand for. */
public final class Rooms {
    private static final Catalog TEXT = Catalog.of(Rooms.class);

    /** The first that fits counts, so the heavier uses come first. */
    private static final List<Map.Entry<Use, Vocabulary>> USES = Stream.of(
                    Use.STORAGE,
                    Use.PLANT,
                    Use.MEDIUM_TRAFFIC,
                    Use.STAIR,
                    Use.CORRIDOR,
                    Use.BALCONY,
                    Use.ROOF_TERRACE,
                    Use.CROWD,
                    Use.SPORT,
                    Use.DEPARTMENT_STORE,
                    Use.ASSEMBLY_SEATED,
                    Use.ASSEMBLY_OPEN,
                    Use.SHOP,
                    Use.LIGHT_TRAFFIC,
                    Use.DINING,
                    Use.CLASSROOM,
                    Use.OFFICE,
                    Use.WARD,
                    Use.DWELLING,
                    Use.ROOF)
            .map(use -> Map.entry(use, Terms.of(use.name())))
            .toList();

    private static final Vocabulary SERVING = Terms.of("SERVING");
    private static final Vocabulary SMALL_STORE = Terms.of("SMALL_STORE");
    private static final Vocabulary USE_PROPERTY = Terms.of("USE_PROPERTY");

    /** The uses that give a building its kind. */
    private static final List<Use> MAIN = List.of(Use.SHOP, Use.CLASSROOM, Use.OFFICE, Use.WARD, Use.DWELLING);

    /** Their loads are least values: they depend on what is stored, or on the rooms that they serve. */
    private static final Set<Use> OPEN_ENDED =
            EnumSet.of(Use.STORAGE, Use.STAIR, Use.CORRIDOR, Use.BALCONY, Use.ROOF_TERRACE);

    /** In a dwelling these are parts of it, not rooms for the public. */
    private static final Set<Use> DOMESTIC = EnumSet.of(Use.CORRIDOR, Use.ASSEMBLY_OPEN, Use.DINING);

    /** A space is on a slab if it starts no more than this many metres above it. */
    private static final double ABOVE_M = 0.7;

    private static final double HEADROOM_M = 2;

    /** A use that a room's name gives, or only hints at. */
    public record Reading(Use use, boolean sure) {}

    /** A space over a slab. */
    record Room(Element space, Geometry plan) {}

    private final IfcModel model;
    private final Optional<Use> kind;
    private final Map<Element, Optional<Use>> named = new HashMap<>();

    public Rooms(IfcModel model) {
        this.model = model;
        List<Use> uses = model.elements("IfcSpace").stream()
                .flatMap(space -> named(space).stream())
                .toList();
        kind = MAIN.stream()
                .filter(uses::contains)
                .max(Comparator.comparingInt(use -> Collections.frequency(uses, use)));
    }

    /** What people call it: its long name, else its name. */
    public static String title(Element space) {
        String longName = space.entity().salvagedText("LongName");
        return (longName.isBlank() ? space.ref().name() : longName).strip();
    }

    static List<String> names(Element space) {
        return Stream.of(
                        Stream.of(title(space)),
                        Body.namesOf(space).stream(),
                        space.properties().stream()
                                .filter(property -> USE_PROPERTY.isIn(Terms.name(property)))
                                .map(property -> property.value().toString()),
                        space.classifications().stream(),
                        Stream.of(space.predefinedType()))
                .flatMap(each -> each)
                .filter(name -> !name.isBlank())
                .toList();
    }

    public Optional<Reading> use(Element space) {
        Optional<Use> use = named(space);
        if (use.isEmpty()) {
            return kind.filter(main -> SERVING.isIn(title(space)) || SMALL_STORE.isIn(title(space)))
                    .map(main -> new Reading(main, false));
        }
        boolean home = kind.equals(Optional.of(Use.DWELLING));
        if (home && DOMESTIC.contains(use.get())) {
            return Optional.of(new Reading(Use.DWELLING, false));
        }
        // Plant weighs what it weighs, and a roof may be walked on.
        return Optional.of(
                home && use.get() == Use.PLANT
                        ? new Reading(Use.DWELLING, false)
                        : new Reading(use.get(), use.get() != Use.PLANT && use.get() != Use.ROOF));
    }

    Optional<UseZone> zone(Room room) {
        String label = label(room.space());
        return use(room.space()).map(reading -> zone(room.space().ref().id(), room.plan(), reading, label));
    }

    static UseZone zone(int id, Geometry area, Reading reading, String label) {
        String use = Spelling.word(reading.use());
        return new UseZone(
                id,
                area,
                Action.IMPOSED,
                use,
                OptionalDouble.empty(),
                !reading.sure() || OPEN_ENDED.contains(reading.use()),
                reading.sure() ? Source.MODEL : Source.DEFAULT,
                reading.sure() ? TEXT.text("roomUse", label, use) : TEXT.text("roomHint", label, use));
    }

    static String label(Element space) {
        return title(space) + " (#" + space.ref().id() + ")";
    }

    /** The spaces that start on a slab, or pass through its level like a stairwell. */
    List<Room> on(Slab slab, Geometry plan, Building building) {
        Solid body = building.body(slab.element()).solid();
        List<Room> rooms = new ArrayList<>();
        for (Body space : building.all("IfcSpace").near(plan.getEnvelopeInternal(), 0)) {
            Solid solid = space.solid();
            boolean starts = solid.bottom() > body.bottom() - 0.3 && solid.top() > body.top() + 0.3;
            if (solid.bottom() < body.top() + ABOVE_M
                    && (starts || solid.top() > body.top() + HEADROOM_M)
                    && !space.element().predefinedType().equals("GFA")) {
                Geometry area = Plan.intersection(solid.footprint(body.top(), body.top() + HEADROOM_M), plan);
                if (!Plan.offset(area, -Floor.CONTACT_M).isEmpty()) {
                    rooms.add(new Room(space.element(), area));
                }
            }
        }
        return rooms;
    }

    /** The spaces of a storey that have a use and no shape to place it by. */
    List<String> unplaced(String storey, Building building) {
        return model.elements("IfcSpace").stream()
                .filter(space -> building.body(space).isEmpty()
                        && named(space).isPresent()
                        && space.storey().equals(storey)
                        && !building.isContainer(space))
                .map(Rooms::label)
                .toList();
    }

    private Optional<Use> named(Element space) {
        return named.computeIfAbsent(space, key -> {
            try {
                return names(space).stream()
                        .filter(name -> !SMALL_STORE.isIn(name))
                        .flatMap(name -> USES.stream()
                                .filter(use -> use.getValue().isIn(name))
                                .limit(1))
                        .map(Map.Entry::getKey)
                        .findFirst();
            } catch (EntityException e) {
                model.skipped(e);
                return Optional.empty();
            }
        });
    }

    /** A balcony by its name, or a roof by its type or name. */
    static Optional<Reading> useOfSlab(Element slab) {
        List<String> names = new ArrayList<>(Body.namesOf(slab));
        names.add(slab.predefinedType());
        return USES.stream()
                .filter(use ->
                        EnumSet.of(Use.BALCONY, Use.ROOF_TERRACE, Use.ROOF).contains(use.getKey())
                                && use.getValue().firstIn(names).isPresent())
                .findFirst()
                .map(use -> new Reading(use.getKey(), use.getKey() == Use.BALCONY));
    }
}
