package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.shape.Solid;

/** Where walls and columns stand: on floors, or on the walls and columns that carry those floors. */
final class Standing {
    private static final Catalog TEXT = Catalog.of(Standing.class);

    /** Partitions are often drawn from the top of the finishes, up to this many metres above the slab. */
    private static final double FINISHES_M = 0.351;

    /** The longest spans of a wall as a deep beam or an arch, and its longest cantilever, in heights. */
    private static final double CONCRETE_SPAN = 6;

    private static final double MASONRY_SPAN = 1;
    private static final double CONCRETE_CANTILEVER = 1;

    /**
     * A column, or a stretch of a wall, on one slab.
     *
     * @param instead the walls and columns that it could reach without the slab
     */
    record Stretch(Body member, ElementRef slab, Geometry axis, Load weight, List<ElementRef> instead) {}

    private final Building building;
    private final Weights weights;

    /** What is left of each body's line or point, so that one on the joint between two slabs counts once. */
    private final Map<Body, Geometry> unplaced = new HashMap<>();

    private final Map<Body, List<Stretch>> stretches = new HashMap<>();
    private final Map<Body, Set<Platform>> platforms = new HashMap<>();

    Standing(Building building) {
        this.building = building;
        weights = new Weights(building);
    }

    /** Adds the own weight of what stands on a slab with nothing under it. Structural actions must be added first. */
    List<Stretch> on(Slab slab, Platform platform, Additions added) {
        Geometry plan = platform.planOf(slab);
        Solid own = building.body(slab.element()).solid();
        List<Load> actions = added.loads.stream()
                .filter(load -> load.action().isPermanent() && load.where().getDimension() == 1)
                .toList();
        List<Stretch> found = new ArrayList<>();
        for (Body body : building.uprights().near(plan.getEnvelopeInternal(), Floor.CONTACT_M)) {
            if (!restsOn(slab.zones().get(0), own, body) || platform.isCarriedBy(body.ref())) {
                continue;
            }
            platforms.computeIfAbsent(body, key -> new LinkedHashSet<>()).add(platform);
            Geometry below = Plan.union(platform.seatsNear(body.solid().plan(), 0).stream()
                    .map(Platform.Seat::plan)
                    .toList());
            Geometry on = body.role() == Role.WALL ? wall(body, plan, below) : column(body, plan, below);
            if (on.isEmpty()) {
                continue;
            }
            Weights.Weight weight = weights.ofMember(body);
            double intensity =
                    Math.max(0, weight.value() / Platform.extent(axis(body)) - alreadyThere(on, body, actions));
            added.shown.add(new Input(
                    "standing#" + body.ref().id(),
                    Numbers.brief(intensity),
                    on.getDimension() == 0 ? "kN" : "kN/m",
                    weight.guessed() ? Source.DEFAULT : Source.MODEL,
                    TEXT.text("ownWeight", body.ref().label())));
            for (int i = 0; i < on.getNumGeometries(); i++) {
                Geometry piece = on.getGeometryN(i);
                Stretch stretch = new Stretch(
                        body,
                        slab.element(),
                        piece,
                        spread(body, piece, intensity, plan),
                        instead(body, piece, slab, platform));
                added.loads.add(stretch.weight());
                stretches.computeIfAbsent(body, key -> new ArrayList<>()).add(stretch);
                found.add(stretch);
            }
        }
        return found;
    }

    /** The columns that stand on a slab's beams too far from any slab to be a load on it. Ask when all are placed. */
    List<String> beyond(Slab slab, Platform platform) {
        Solid own = building.body(slab.element()).solid();
        return platform.beamsOf(slab).stream()
                .flatMap(beam -> building.uprights().near(beam.getEnvelopeInternal(), 0).stream()
                        .filter(body -> body.role() == Role.COLUMN
                                && restsOn(slab.zones().get(0), own, body)
                                && !stretches.containsKey(body)
                                && !platform.isCarriedBy(body.ref()))
                        .filter(body -> beam.intersects(axis(body))
                                && platform.seatsNear(axis(body), 0).isEmpty()
                                && building.under(body).stream().noneMatch(Body::isUpright)))
                .map(body -> body.ref().label())
                .distinct()
                .toList();
    }

    List<Stretch> stretchesOf(Body member) {
        return stretches.getOrDefault(member, List.of());
    }

    /** The floors at its foot. */
    Set<Platform> platformsOf(Body member) {
        return platforms.getOrDefault(member, Set.of());
    }

    /** A wall's centre line, or a column's centre. */
    static Geometry axis(Body member) {
        return member.role() == Role.WALL
                ? CentreLine.of(member.solid().plan()).geometry()
                : foot(member).getCentroid();
    }

    /** A column bears on its foot, whose size punching needs. */
    private static Load spread(Body member, Geometry piece, double intensity, Geometry slab) {
        Geometry area =
                piece.getDimension() == 0 ? Plan.intersection(foot(member).convexHull(), slab) : Plan.empty();
        return area.getArea() > Patchwork.SLIVER_M2
                ? new Load(area, intensity / area.getArea(), Action.PERMANENT)
                : new Load(piece, intensity, Action.PERMANENT);
    }

    /** A leaning column stands where its foot is. */
    private static Geometry foot(Body column) {
        Solid solid = column.solid();
        Geometry foot = solid.footprint(solid.bottom(), solid.bottom() + 0.1);
        return foot.isEmpty() ? solid.plan() : foot;
    }

    /** It rises above the slab from near its level. */
    private static boolean restsOn(Slab.Zone zone, Solid slab, Body body) {
        Solid solid = body.solid();
        return solid.bottom() > zone.topM() - zone.thicknessM() - Head.STOREY_M
                && solid.bottom() <= Math.max(zone.topM(), slab.top()) + FINISHES_M
                && solid.top() >= zone.topM() + 0.2;
    }

    private Geometry wall(Body wall, Geometry slab, Geometry below) {
        CentreLine line = CentreLine.of(wall.solid().plan());
        Geometry free = Plan.lineOutside(unplaced.getOrDefault(wall, line.geometry()), below);
        // A wall against the slab's edge hangs from it, unless it has a wall or footing of its own.
        Geometry near = Plan.intersection(slab, Plan.offset(wall.solid().plan(), line.widthM()));
        if (free.isEmpty() || near.isEmpty()) {
            return Plan.empty();
        }
        double slack = building.under(wall).stream().anyMatch(base -> base.role() != Role.SLAB)
                ? -Floor.CONTACT_M
                : Floor.CONTACT_M;
        Geometry reach = Plan.offset(near, Math.max(0.001, line.widthM() / 2 + slack));
        Geometry on = Plan.lineWithin(free, reach);
        if (on.getLength() <= Math.min(1.5 * line.widthM(), line.lengthM() / 2)) {
            return Plan.empty();
        }
        unplaced.put(wall, Plan.lineOutside(free, reach));
        return on;
    }

    private Geometry column(Body column, Geometry slab, Geometry below) {
        Geometry at = unplaced.getOrDefault(column, axis(column));
        if (at.isEmpty() || below.intersects(at) || !slab.isWithinDistance(at, Floor.CONTACT_M)) {
            return Plan.empty();
        }
        unplaced.put(column, Plan.empty());
        return at;
    }

    /** A model with both walls and structural actions gives a wall's weight twice. */
    private static double alreadyThere(Geometry line, Body wall, List<Load> actions) {
        if (line.getDimension() != 1 || actions.isEmpty()) {
            return 0;
        }
        Geometry strip = Plan.offset(line, CentreLine.of(wall.solid().plan()).widthM());
        return actions.stream()
                .mapToDouble(action -> {
                    double share =
                            Math.min(1, Plan.lineWithin(action.where(), strip).getLength() / line.getLength());
                    return share > 0.5 ? share * action.intensity() : 0;
                })
                .sum();
    }

    /** Across an offset of no more than the slab's depth, else to the supports that a wall spans between. */
    private static List<ElementRef> instead(Body member, Geometry piece, Slab slab, Platform platform) {
        double depth = slab.zones().get(0).thicknessM();
        List<Platform.Seat> beside = platform.seatsNear(piece, depth);
        Geometry reach = Plan.union(
                beside.stream().map(seat -> Plan.offset(seat.plan(), depth)).toList());
        if (Platform.extent(Platform.within(piece, reach)) > 0.9 * Platform.extent(piece)) {
            double most = beside.stream()
                    .mapToDouble(seat -> Platform.extent(Platform.within(piece, Plan.offset(seat.plan(), depth))))
                    .max()
                    .orElse(0);
            return beside.stream()
                    .filter(seat -> Platform.extent(Platform.within(piece, Plan.offset(seat.plan(), depth))) > most / 2)
                    .map(Platform.Seat::element)
                    .toList();
        }
        // Given bars are checked against the wall as a load. To fail a slab for any bars needs more certainty.
        boolean barsGiven = slab.inputs().find(InputKeys.BOTTOM_X).isPresent()
                || slab.inputs().find(InputKeys.BOTTOM_Y).isPresent();
        return piece.getDimension() == 1 && !barsGiven ? spanned(member, piece, platform) : List.of();
    }

    private static List<ElementRef> spanned(Body wall, Geometry piece, Platform platform) {
        CentreLine line = CentreLine.of(wall.solid().plan());
        boolean concrete = wall.material() == Material.CONCRETE;
        if (!wall.canBear(line.widthM())) {
            return List.of();
        }
        LineSegment axis = Collections.min(
                line.pieces(),
                Comparator.comparingDouble(
                        each -> each.distance(piece.getCentroid().getCoordinate())));
        double height = wall.solid().top() - wall.solid().bottom();
        double middle = axis.projectionFactor(piece.getCentroid().getCoordinate()) * axis.getLength();
        Geometry whole = axis.toGeometry(Plan.FACTORY);
        // The places along the wall where a support is under it, and which that is.
        TreeMap<Double, ElementRef> under = new TreeMap<>();
        for (Platform.Seat seat : platform.seatsNear(whole, line.widthM() / 2)) {
            for (Coordinate corner : Plan.lineWithin(whole, Plan.offset(seat.plan(), line.widthM() / 2))
                    .getCoordinates()) {
                under.put(axis.projectionFactor(corner) * axis.getLength(), seat.element());
            }
        }
        Map.Entry<Double, ElementRef> before = under.floorEntry(middle);
        Map.Entry<Double, ElementRef> after = under.higherEntry(middle);
        if (before != null && after != null) {
            return after.getKey() - before.getKey() <= (concrete ? CONCRETE_SPAN : MASONRY_SPAN) * height
                    ? List.of(before.getValue(), after.getValue())
                    : List.of();
        }
        Map.Entry<Double, ElementRef> root = before == null ? after : before;
        if (root == null || !concrete) {
            return List.of();
        }
        double overhang = before == null ? root.getKey() : axis.getLength() - root.getKey();
        return overhang <= Math.min(CONCRETE_CANTILEVER * height, under.lastKey() - under.firstKey())
                ? List.of(root.getValue())
                : List.of();
    }
}
