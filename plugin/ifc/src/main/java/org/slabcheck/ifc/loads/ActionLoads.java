package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.spec.use.Upright;
import org.slabcheck.core.spec.use.UseZone;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.structural.Actions;
import org.slabcheck.ifc.structural.Applied;
import org.slabcheck.ifc.structural.Cases;

/** Puts a model's structural actions on its slabs, each part of an action on one slab only. */
final class ActionLoads {
    private static final Catalog TEXT = Catalog.of(ActionLoads.class);

    /** How far, in metres, the line of a beam may lie below its slab, and the level of a load above it. */
    private static final double BELOW_M = 0.6;

    private static final double ABOVE_M = 0.351;

    /** The lines of an analysis model run along the very edges of its slabs. */
    private static final double EDGE_M = 0.001;

    private final Building building;
    private final PlanIndex<Applied> actions;
    private final List<Integer> unread;
    private final Map<Applied, Geometry> unplaced = new HashMap<>();

    ActionLoads(Building building) {
        this.building = building;
        Actions read = new Actions(building.model());
        unread = read.unread();
        actions = new PlanIndex<>(read.applied(), action -> action.where().getEnvelopeInternal());
    }

    /** Adds the line and point loads, and gives the area loads as zones. */
    List<UseZone> on(Slab slab, Platform platform, Additions added) {
        if (!unread.isEmpty()) {
            added.missing.add(new MissingCheck(
                    "loading.unreadActions", TEXT.text("unreadActions", unread.size(), unread.get(0))));
        }
        if (actions.all().isEmpty()) {
            return List.of();
        }
        Solid solid = building.body(slab.element()).solid();
        Geometry plan = slab.plan();
        Geometry reach = Plan.offset(platform.planOf(slab), EDGE_M);
        Map<Cases.Kind, Patchwork<Applied>> areas = new EnumMap<>(Cases.Kind.class);
        Set<String> leftOut = new LinkedHashSet<>();
        for (Applied action : actions.near(reach.getEnvelopeInternal(), 0)) {
            if (action.lowM() < solid.bottom() - BELOW_M || action.highM() > solid.top() + ABOVE_M) {
                continue;
            }
            boolean isArea = action.where().getDimension() == 2;
            Geometry on = isArea ? Plan.intersection(action.where(), plan) : take(action, reach, platform);
            if (Platform.extent(on) < Patchwork.SLIVER_M2 || (isArea && isOwnWeight(action, slab))) {
                continue;
            }
            Cases.Kind kind = action.loadCase().kind();
            if (kind == Cases.Kind.OTHER || action.intensity() < 0 || !action.whole()) {
                leftOut.add("#" + action.id());
            }
            if (kind == Cases.Kind.OTHER || action.intensity() <= 0) {
                continue;
            }
            if (isArea) {
                areas.computeIfAbsent(kind, key -> new Patchwork<>()).add(on, action);
            } else {
                added.add(
                        "action#" + action.id(),
                        new Load(on, action.intensity(), action(action)),
                        source(action),
                        from(List.of(action)));
            }
        }
        if (!leftOut.isEmpty()) {
            added.missing.add(
                    new MissingCheck("loading.otherActions", TEXT.text("otherActions", List.copyOf(leftOut))));
        }
        List<UseZone> zones = new ArrayList<>();
        areas.forEach((kind, patchwork) -> patchwork.pieces().forEach(piece -> zones.add(zone(kind, piece))));
        return zones;
    }

    /** The actions on a wall or column that no slab has taken. Ask only when every slab has had its turn. */
    List<Upright.Force> on(Body member) {
        Solid solid = member.solid();
        List<Upright.Force> forces = new ArrayList<>();
        for (Applied action : actions.near(member.bounds(), Floor.CONTACT_M)) {
            double level = (action.lowM() + action.highM()) / 2;
            Geometry left = unplaced.getOrDefault(action, action.where());
            if (left.getDimension() < 2
                    && !left.isEmpty()
                    && action.intensity() > 0
                    && action.loadCase().kind() != Cases.Kind.OTHER
                    && level > solid.bottom() + BELOW_M
                    && level <= solid.top() + BELOW_M) {
                double extent = Platform.extent(Platform.within(left, Plan.offset(solid.plan(), Floor.CONTACT_M)));
                if (extent > 0) {
                    forces.add(new Upright.Force(
                            extent * action.intensity(), action(action), source(action) == Source.DEFAULT));
                }
            }
        }
        return forces;
    }

    /** A point load right over a wall or column goes into that, and does not punch the slab. */
    private Geometry take(Applied action, Geometry slab, Platform platform) {
        Geometry left = unplaced.getOrDefault(action, action.where());
        if (left.isEmpty()
                || (left.getDimension() == 0 && !platform.seatsNear(left, 0).isEmpty())) {
            return Plan.FACTORY.createPoint();
        }
        Geometry on = Platform.within(left, slab);
        // A line that only ends on the slab's edge belongs to its neighbour.
        if (Platform.extent(on) < 10 * EDGE_M) {
            return Plan.FACTORY.createPoint();
        }
        unplaced.put(action, Platform.outside(left, slab));
        return on;
    }

    /** Some programs write the slab's own weight out as a load, which the analysis adds by itself. */
    private static boolean isOwnWeight(Applied action, Slab slab) {
        return action.loadCase().ownWeight()
                && Math.abs(action.intensity()
                                        / (Material.CONCRETE.weightKnM3()
                                                * slab.zones().get(0).thicknessM())
                                - 1)
                        < 0.1;
    }

    /** Variable cases add up, except those that the model's own combinations keep apart. */
    private static UseZone zone(Cases.Kind kind, Patchwork.Piece<Applied> piece) {
        List<Applied> acting = piece.items().stream()
                .flatMap(action -> action.loadCase().combinations().stream())
                .filter(combination -> kind != Cases.Kind.PERMANENT)
                .distinct()
                .sorted()
                .map(combination -> piece.items().stream()
                        .filter(action -> action.loadCase().combinations().isEmpty()
                                || action.loadCase().combinations().contains(combination))
                        .toList())
                .max(Comparator.comparingDouble(ActionLoads::sum))
                .orElse(piece.items());
        return new UseZone(
                acting.get(0).id(),
                piece.area(),
                kind == Cases.Kind.PERMANENT ? Action.FINISHES : Action.IMPOSED,
                "",
                OptionalDouble.of(sum(acting)),
                kind == Cases.Kind.SNOW || kind == Cases.Kind.UNKNOWN,
                source(acting.get(0)),
                from(acting));
    }

    private static double sum(List<Applied> actions) {
        return actions.stream().mapToDouble(Applied::intensity).sum();
    }

    private static Action action(Applied action) {
        return action.loadCase().kind() == Cases.Kind.PERMANENT ? Action.PERMANENT : Action.IMPOSED;
    }

    private static Source source(Applied action) {
        return action.loadCase().kind() == Cases.Kind.UNKNOWN ? Source.DEFAULT : Source.MODEL;
    }

    private static Text from(List<Applied> actions) {
        List<Text> names = actions.stream()
                .map(action -> action.loadCase().name().isBlank()
                        ? TEXT.text("action", action.id())
                        : TEXT.text(
                                "actionInCase", action.id(), action.loadCase().name()))
                .toList();
        return source(actions.get(0)) == Source.MODEL ? TEXT.text("list", names) : TEXT.text("actionGuessed", names);
    }
}
