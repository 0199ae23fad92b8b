package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.building.Stacking;
import org.slabcheck.ifc.shape.Solid;

/** The own weight of the walls, columns and plinths that stand on one floor with nothing under them. */
final class Standing {
    private static final Catalog TEXT = Catalog.of(Standing.class);
    /** Partitions are often drawn from the top of the finishes, up to this many metres above the concrete. */
    private static final double FINISHES_M = 0.351;
    /** A slab of unknown material that lies on another is a finish up to this thickness, and beyond it a plinth. */
    private static final double THICKEST_FINISH_M = 0.151;

    /** One wall, column or plinth on one slab. */
    record Item(Body body, Load load) {
        Input shown() {
            String unit = List.of("kN", "kN/m", "kN/m2").get(load.where().getDimension());
            Source source = body.material() == Material.UNKNOWN ? Source.DEFAULT : Source.MODEL;
            return new Input(
                    "standing#" + body.ref().id(),
                    Numbers.brief(load.intensity()),
                    unit,
                    source,
                    TEXT.text("ownWeight", body.ref().label()));
        }
    }

    private final Building building;
    private final List<Support> supports;
    private final PlanIndex<Geometry> carried;
    /** What is left of each body's line or point, so that one on the joint between two slabs counts once. */
    private final Map<Body, Geometry> unplaced = new HashMap<>();

    Standing(Building building, List<Support> supports) {
        this.building = building;
        this.supports = supports;
        Set<ElementRef> uprights = supports.stream()
                .filter(support -> support.kind() != SupportKind.BEAM)
                .map(Support::element)
                .collect(Collectors.toSet());
        // A wall's lintels, which are beams, pass what stands on them to the same wall.
        List<Geometry> heads = supports.stream()
                .filter(support -> uprights.contains(support.element()))
                .map(support -> Plan.offset(support.footprint(), 0.051))
                .toList();
        carried = new PlanIndex<>(heads, Geometry::getEnvelopeInternal);
    }

    List<Item> on(Slab deck) {
        Geometry plan = withItsBeams(deck.plan());
        List<Item> items = new ArrayList<>();
        for (Body body : building.uprights().near(plan.getEnvelopeInternal(), Floor.CONTACT_M)) {
            if (restsOn(deck.zones().get(0), body)) {
                Geometry below = Plan.union(carried.near(body.bounds(), 0));
                double weight = body.solid().volume() * building.materials().weightOf(body.element());
                Optional<Load> load =
                        body.role() == Role.WALL ? wall(body, weight, plan, below) : column(body, weight, plan, below);
                load.ifPresent(found -> items.add(new Item(body, found)));
            }
        }
        building.slabsNear(plan).forEach(slab -> plinth(slab, deck).ifPresent(load -> items.add(new Item(slab, load))));
        return items;
    }

    /** Where slabs are drawn between beams, what stands on a beam stands on no slab. */
    private Geometry withItsBeams(Geometry slab) {
        List<Geometry> areas = new ArrayList<>(List.of(slab));
        Geometry beside = Plan.offset(slab, 0.6);
        supports.stream()
                .filter(support -> support.kind() == SupportKind.BEAM
                        && support.footprint().isWithinDistance(slab, Floor.CONTACT_M))
                .forEach(beam -> areas.add(Plan.intersection(beam.footprint(), beside)));
        return Plan.union(areas);
    }

    /** It rises above the slab from near its level, and is not itself among the supports. */
    private boolean restsOn(Slab.Zone zone, Body body) {
        Solid solid = body.solid();
        double soffit = zone.topM() - zone.thicknessM();
        if (solid.bottom() <= soffit - Head.STOREY_M
                || solid.bottom() > zone.topM() + FINISHES_M
                || solid.top() < zone.topM() + 0.2) {
            return false;
        }
        return supports.stream().noneMatch(support -> support.element().equals(body.ref()));
    }

    private Optional<Load> plinth(Body slab, Slab deck) {
        double thickness = slab.solid().volume() / slab.solid().plan().getArea();
        boolean heavy = slab.material() == Material.CONCRETE
                || (slab.material() == Material.UNKNOWN && thickness > THICKEST_FINISH_M);
        if (!heavy || !new Stacking(building).beds(slab).contains(building.body(deck.element()))) {
            return Optional.empty();
        }
        Geometry area = Plan.intersection(slab.solid().plan(), deck.plan());
        return Optional.of(new Load(area, Material.CONCRETE.weightKnM3() * thickness, Action.PERMANENT))
                .filter(load -> !area.isEmpty());
    }

    private Optional<Load> wall(Body wall, double weight, Geometry slab, Geometry below) {
        CentreLine line = CentreLine.of(wall.solid().plan());
        Geometry free = unplaced.computeIfAbsent(wall, key -> Plan.lineOutside(line.geometry(), below));
        // A wall against the slab's edge hangs from it, unless it has a wall or footing of its own.
        Geometry near = Plan.intersection(slab, Plan.offset(wall.solid().plan(), line.widthM()));
        double slack = building.under(wall).stream().anyMatch(base -> base.role() != Role.SLAB)
                ? -Floor.CONTACT_M
                : Floor.CONTACT_M;
        Geometry reach = Plan.offset(near, Math.max(0.001, line.widthM() / 2 + slack));
        Geometry on = Plan.lineWithin(free, reach);
        if (on.getLength() <= Math.min(1.5 * line.widthM(), line.lengthM() / 2)) {
            return Optional.empty();
        }
        unplaced.put(wall, Plan.lineOutside(free, reach));
        return Optional.of(new Load(on, weight / line.lengthM(), Action.PERMANENT));
    }

    private Optional<Load> column(Body column, double weight, Geometry slab, Geometry below) {
        Geometry at = unplaced.getOrDefault(column, column.solid().plan().getCentroid());
        if (at.isEmpty() || below.intersects(at) || !slab.isWithinDistance(at, Floor.CONTACT_M)) {
            return Optional.empty();
        }
        unplaced.put(column, Plan.empty());
        return Optional.of(new Load(at, weight, Action.PERMANENT));
    }
}
