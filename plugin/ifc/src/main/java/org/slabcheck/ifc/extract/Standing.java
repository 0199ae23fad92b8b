package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.ifc.shape.Solid;

/** The own weight of the walls and columns that stand on one floor with nothing under them. */
final class Standing {
    private static final Catalog TEXT = Catalog.of(Standing.class);
    /** Partitions are often drawn from the top of the finishes, up to this many metres above the concrete. */
    private static final double FINISHES_M = 0.201;

    /** One wall or column on one slab. */
    record Item(Body body, Load load) {
        Input shown() {
            boolean line = load.where().getDimension() == 1;
            Source source = body.material() == Material.UNKNOWN ? Source.DEFAULT : Source.MODEL;
            return new Input(
                    "standing#" + body.ref().id(),
                    Numbers.brief(load.intensity()),
                    line ? "kN/m" : "kN",
                    source,
                    TEXT.text("ownWeight", body.ref().label()));
        }
    }

    private final Building building;
    private final PlanIndex<Geometry> carried;
    /** What is left of each body's line or point, so that one on the joint between two slabs counts once. */
    private final Map<Body, Geometry> unplaced = new HashMap<>();

    Standing(Building building, List<Support> supports) {
        this.building = building;
        List<Geometry> heads = supports.stream()
                .filter(support -> support.kind() != SupportKind.BEAM)
                .map(support -> Plan.offset(support.footprint(), 0.051))
                .toList();
        carried = new PlanIndex<>(heads, Geometry::getEnvelopeInternal);
    }

    List<Item> on(Deck deck) {
        double top = deck.main().topM();
        double soffit = top - deck.main().thicknessM();
        Geometry plan = deck.plan();
        List<Item> items = new ArrayList<>();
        for (Body body : building.uprights().near(plan.getEnvelopeInternal(), 0)) {
            Solid solid = body.solid();
            if (solid.bottom() >= soffit - SupportFinder.DOWN_M
                    && solid.bottom() < top + FINISHES_M
                    && solid.top() > top + FINISHES_M) {
                Geometry below = Plan.union(carried.near(body.bounds(), 0));
                double weight = solid.volume() * building.materials.weightOf(body.element());
                Optional<Load> load = body.element().isA("IfcWall")
                        ? wall(body, weight, plan, below)
                        : column(body, weight, plan, below);
                load.ifPresent(found -> items.add(new Item(body, found)));
            }
        }
        return items;
    }

    private Optional<Load> wall(Body wall, double weight, Geometry slab, Geometry below) {
        CentreLine line = CentreLine.of(wall.solid().plan());
        Geometry free = unplaced.computeIfAbsent(wall, key -> Plan.lineOutside(line.geometry(), below));
        // A facade that overhangs the slab's edge still rests on it.
        Geometry near = Plan.intersection(slab, Plan.offset(wall.solid().plan(), line.widthM()));
        Geometry reach = Plan.offset(near, Math.max(0.001, line.widthM() / 2 - Floor.CONTACT_M));
        Geometry on = Plan.lineWithin(free, reach);
        if (on.getLength() <= Math.min(line.widthM(), line.lengthM() / 2)) {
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
