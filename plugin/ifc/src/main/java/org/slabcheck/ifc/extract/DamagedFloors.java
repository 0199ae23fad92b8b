package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.spec.use.Perch;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.model.Damage;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;

/** Keeps a floor from PASS if the data of anything on, in or under it is damaged. */
final class DamagedFloors {
    private static final Catalog TEXT = Catalog.of(DamagedFloors.class);

    /** What is no further from a slab than this, in metres, may carry it or rest on it. */
    private static final double REACH_M = 0.3;

    /** An opening must cut this far into a slab's depth, in metres: a door only stands on it. */
    private static final double CUT_M = 0.03;

    private final Building building;
    private final IfcModel model;
    private final Damage damage;
    private final Set<Integer> unread = new HashSet<>();
    private final Map<Integer, Text> strayOpenings;

    private DamagedFloors(Building building) {
        this.building = building;
        model = building.model();
        building.unread().forEach(member -> unread.add(member.entity().id()));
        damage = Damage.in(model);
        strayOpenings = strayOpenings(model);
    }

    /** Call it last: it knows only of the damage that has been met. The faults that matter join the warnings. */
    static List<Floor> marked(List<Floor> floors, Building building) {
        if (floors.isEmpty()) {
            return floors;
        }
        DamagedFloors damaged = new DamagedFloors(building);
        return floors.stream().map(damaged::marked).toList();
    }

    private Floor marked(Floor floor) {
        Optional<Text> fault = firstFault(floor).or(damage::anywhere);
        if (fault.isEmpty()) {
            return floor;
        }
        model.skipped(new EntityException(fault.get()));
        List<MissingCheck> missing = List.of(new MissingCheck("loading.damagedData", TEXT.text("damagedData")));
        return new Floor(
                floor.slabs().stream()
                        .map(slab -> slab.carrying(List.of(), List.of(), missing))
                        .toList(),
                floor.supports());
    }

    private Optional<Text> firstFault(Floor floor) {
        List<Map.Entry<Integer, Text>> faults =
                new ArrayList<>(damage.byElement().entrySet());
        faults.addAll(strayOpenings.entrySet());
        if (floor.slabs().get(0).missing().stream()
                .anyMatch(missing -> missing.id().equals(Slabs.UNREAD_ELEMENTS))) {
            // These are named already.
            faults.removeIf(fault -> unread.contains(fault.getKey()));
        }
        for (Map.Entry<Integer, Text> fault : faults) {
            Element element = model.element(model.file().entity(fault.getKey()));
            if (floor.supports().stream().anyMatch(support -> support.element().id() == fault.getKey())
                    || floor.slabs().stream().anyMatch(slab -> concerns(element, slab))) {
                return Optional.of(fault.getValue());
            }
        }
        return Optional.empty();
    }

    /** An element with no body may be anywhere, but a slab is in its storey and an opening in its host. */
    private boolean concerns(Element element, Slab slab) {
        Body own = building.body(slab.element());
        boolean opening = element.isA("IfcOpeningElement");
        if (opening && !strayOpenings.containsKey(element.entity().id())) {
            return false;
        }
        Optional<Solid> other = building.body(element).map(Body::solid);
        if (other.isEmpty()) {
            return !element.isA("IfcSlab")
                    || element.storey().isEmpty()
                    || element.storey().equals(own.element().storey());
        }
        double reach = opening ? -CUT_M : REACH_M;
        boolean carriesFloors = !opening && !slab.features(Perch.class).isEmpty();
        return other.get().top() > own.solid().bottom() - reach
                && (carriesFloors || other.get().bottom() < own.solid().top() + reach)
                && other.get().plan().isWithinDistance(own.solid().plan(), Math.max(0, reach));
    }

    /** Openings with a shape that are cut from nothing, as when the line that names their host is lost. */
    private static Map<Integer, Text> strayOpenings(IfcModel model) {
        Set<Integer> cut = new HashSet<>();
        for (Entity relation : model.file().all("IfcRelVoidsElement")) {
            for (int id : relation.mentions()) {
                cut.add(id);
            }
        }
        Map<Integer, Text> stray = new TreeMap<>();
        for (Entity opening : model.file().all("IfcOpeningElement")) {
            if (!cut.contains(opening.id())) {
                stray.put(opening.id(), opening.fault(TEXT.text("strayOpening")).reason());
            }
        }
        return stray;
    }
}
