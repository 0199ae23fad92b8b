package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.analysis.cut.Concentrations;
import org.slabcheck.core.analysis.plate.PlateModel;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.Corners;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;

/** Finds where a plate could be punched through. */
final class Sites {
    /** A load on a greater area than this, in m2, is not concentrated. */
    private static final double LARGEST_LOAD_M2 = 1.5;
    /** Lighter loads, in kN, cannot punch the thinnest slab. */
    private static final double LIGHTEST_LOAD_KN = 10;
    /** The side in metres of a load that is given as a point. */
    private static final double POINT_M = 0.1;
    /** In depths: how much of a wall's length takes part at its end. */
    private static final double WALL_REACH = 1.5;
    /** At a corner, shear can move along both walls. */
    private static final double CORNER_REACH = 3;
    /** The tips of walls in one panel have one depth, so only those with the most shear can govern. */
    private static final int WALL_TIPS = 5;
    /** A member that covers less of an edge than this, in metres, only ends there. */
    private static final double HELD_EDGE_M = 1;

    private static final double LONG_WALL_M = 2;

    private final Plate plate;
    private final Skeleton skeleton;
    private final Plate.Part part;
    private final DesignCode code;
    private final Concentrations forces;
    private final PlanIndex<Geometry> members;
    private final Map<Integer, List<PunchingPlace>> byZone = new HashMap<>();
    private @Nullable Geometry concrete;

    Sites(Plate plate, Skeleton skeleton, Plate.Part part, DesignCode code) {
        this.plate = plate;
        this.skeleton = skeleton;
        this.part = part;
        this.code = code;
        forces = new Concentrations(plate.spans());
        members = new PlanIndex<>(skeleton.footprints, Geometry::getEnvelopeInternal);
        IntStream.range(0, skeleton.patches.size()).forEach(this::addColumn);
        addWalls();
        addLoads();
    }

    List<PunchingPlace> at(Demand demand) {
        List<PunchingPlace> all = byZone.getOrDefault(demand.zone(), List.of());
        return Stream.concat(
                        all.stream().filter(place -> !place.isAtWall()),
                        all.stream()
                                .filter(place -> place.isAtWall() && place.meanShear() > 0)
                                .sorted(Comparator.comparingDouble(place -> -place.meanShear()))
                                .limit(WALL_TIPS))
                .toList();
    }

    /** Whether the whole plate is one piece of one panel. */
    boolean isUniform() {
        return part.panels().size() == 1;
    }

    Plate plate() {
        return plate;
    }

    Concentrations forces() {
        return forces;
    }

    /** The slabs as drawn, with the small holes that the analysis closes. */
    Geometry concrete() {
        if (concrete == null) {
            Map<ElementRef, Slab> slabs = new LinkedHashMap<>();
            part.panels()
                    .forEach(piece -> slabs.putIfAbsent(
                            piece.panel().slab().element(), piece.panel().slab()));
            List<Geometry> areas = new ArrayList<>(List.of(part.infill()));
            slabs.values().forEach(slab -> areas.add(plate.frame().toLocal(slab.plan())));
            concrete = Plan.offset(Plan.offset(Plan.union(areas), Floor.CONTACT_M), -Floor.CONTACT_M);
        }
        return concrete;
    }

    /** An edge that a wall or a beam carries is not free, so for a column near it the slab is taken to go on. */
    Geometry beyondHeldEdges(Geometry slab, Geometry column, double reachM) {
        List<Geometry> all = new ArrayList<>(List.of(slab));
        for (Polygon piece : Plan.polygons(slab)) {
            Geometry shell = Plan.FACTORY.createPolygon(piece.getExteriorRing());
            for (Geometry member : membersNear(column, reachM / 3)) {
                for (LineSegment edge :
                        Plan.segments(Plan.lineWithin(piece.getExteriorRing(), Plan.offset(member, Floor.CONTACT_M)))) {
                    if (edge.getLength() > HELD_EDGE_M) {
                        LineSegment a = edge.offset(reachM);
                        LineSegment b = edge.offset(-reachM);
                        LineSegment out = shell.intersects(Plan.point(edge.pointAlongOffset(0.5, 0.05))) ? b : a;
                        all.add(Plan.offset(
                                Plan.polygon(
                                        edge.p0.x, edge.p0.y, edge.p1.x, edge.p1.y, out.p1.x, out.p1.y, out.p0.x,
                                        out.p0.y),
                                1e-3));
                    }
                }
            }
        }
        return all.size() == 1 ? slab : Plan.union(all);
    }

    /** The footprints of the walls and beams within reach of an area. */
    List<Geometry> membersNear(Geometry area, double reachM) {
        return members.near(area.getEnvelopeInternal(), reachM).stream()
                .filter(member -> member.isWithinDistance(area, reachM))
                .toList();
    }

    private void addColumn(int patch) {
        Geometry column = skeleton.patches.get(patch).area();
        List<Geometry> framing = membersNear(column, Floor.CONTACT_M);
        Geometry drawn = Columns.forPunching(
                plate.frame().toLocal(skeleton.columns.get(patch).footprint()).convexHull(), column);
        if (framing.isEmpty()) {
            for (int zone : zonesRound(column)) {
                add(zone, PunchingPlace.Kind.COLUMN, drawn, d -> transfers(patch, drawn, column.getCentroid(), d));
                dropRound(zone, column)
                        .ifPresent(drop -> zonesRound(drop).stream()
                                .filter(outer -> isThinnerSolid(outer, zone))
                                .forEach(outer -> add(
                                        outer,
                                        PunchingPlace.Kind.DROP_PANEL,
                                        drop,
                                        d -> transfers(patch, drop, column.getCentroid(), d))));
            }
        } else if (!isFramed(column)) {
            zonesRound(column).forEach(zone -> add(zone, PunchingPlace.Kind.COLUMN_AT_BEAM, drawn, null));
        }
    }

    /** Real beams in two directions take a column's load from the slab, and a wall does so in any. */
    private boolean isFramed(Geometry column) {
        Panel panel = LocalPanel.nearest(part.panels(), column).panel();
        // A beam is deep or not beside the solid slab that is as stiff as the ribs.
        double thickness = Math.min(
                panel.zone().thicknessM(),
                Math.cbrt(
                        12 * Math.max(panel.stiffness().d11(), panel.stiffness().d22()) / panel.modulusKnM2()));
        List<Double> angles = skeleton.girders.stream()
                .filter(beam -> beam.footprint().isWithinDistance(column, Floor.CONTACT_M))
                .filter(beam -> !beam.support().material().isCastWithSlab()
                        || beam.support().section().getEnvelopeInternal().getHeight() >= 1.5 * thickness)
                .map(beam -> beam.line().longestPiece().angle())
                .toList();
        return isAlongDeepBeam(column, thickness)
                || angles.stream().anyMatch(angle -> Math.abs(Math.sin(angle - angles.get(0))) >= 0.5)
                || skeleton.walls.stream().anyMatch(wall -> wall.footprint().isWithinDistance(column, Floor.CONTACT_M));
    }

    /** The slab spans on to a deep beam that goes on past the column, or that ends with the slab. */
    private boolean isAlongDeepBeam(Geometry column, double thickness) {
        List<Member<Support.Beam>> deep = skeleton.girders.stream()
                .filter(beam -> beam.footprint().isWithinDistance(column, Floor.CONTACT_M))
                .filter(beam -> beam.support().material().isCastWithSlab()
                        && beam.support().section().getEnvelopeInternal().getHeight() >= Beams.DEEP * thickness)
                .toList();
        Coordinate centre = column.getCentroid().getCoordinate();
        double reach = column.getEnvelopeInternal().maxExtent() / 2 + 2 * thickness;
        return deep.stream().anyMatch(beam -> {
            LineSegment axis = beam.line().longestPiece();
            Vector2D step = Vector2D.create(axis.p0, axis.p1).normalize().multiply(reach);
            return Stream.of(step, step.negate())
                    .map(way -> way.translate(axis.project(centre)))
                    .allMatch(beyond -> !plate.spans().isInSpan(beyond));
        });
    }

    /** The load that lies on the loaded area itself does not pass through the slab around it. */
    private List<PlateSolution.PatchForce> transfers(int patch, Geometry area, Point centre, double depthM) {
        List<List<PlateSolution.PatchForce>> all =
                forces.onPatch(patch, (Math.sqrt(area.getArea()) + 4 * depthM) / 1.8);
        double direct = code.ultimate().stream()
                .mapToDouble(combination -> part.loads().stream()
                        .filter(load -> load.action().isPermanent())
                        .mapToDouble(load -> combination.factor(load) * share(load, area, centre))
                        .sum())
                .min()
                .orElseThrow();
        return all.stream()
                .flatMap(List::stream)
                .map(force -> new PlateSolution.PatchForce(
                        Math.max(0, force.kn() - direct), force.firstMomentX(), force.firstMomentY()))
                .toList();
    }

    private static double share(Load load, Geometry area, Point centre) {
        if (!load.where().getEnvelopeInternal().intersects(area.getEnvelopeInternal())) {
            return 0;
        }
        if (load.where().getDimension() == 2 && load.where().getArea() > area.getArea()) {
            return load.where().intersects(centre) ? load.intensity() * area.getArea() : 0;
        }
        return area.covers(load.where()) ? load.totalKn() : 0;
    }

    /** The zone round a column, if it is a thickening for that column alone. */
    private Optional<Geometry> dropRound(int zone, Geometry column) {
        LocalPanel piece = part.panels().get(zone);
        Geometry hull = Plan.union(List.of(piece.area(), column)).convexHull();
        boolean compact = hull.getEnvelopeInternal().maxExtent() < 25 * piece.thicknessM()
                && hull.getArea() < 1.2 * (piece.area().getArea() + column.getArea());
        return Optional.of(hull)
                .filter(drop -> compact
                        && skeleton.patches.stream()
                                        .filter(patch -> drop.intersects(patch.area()))
                                        .count()
                                == 1);
    }

    private boolean isThinnerSolid(int zone, int than) {
        Panel panel = plate.panelOf(zone);
        return panel.webShare() == 1
                && panel.thicknessMm() < plate.panelOf(than).thicknessMm() - 5;
    }

    private void addWalls() {
        if (skeleton.walls.isEmpty()) {
            return;
        }
        List<Geometry> plans = new ArrayList<>(
                skeleton.walls.stream().map(Member::footprint).distinct().toList());
        Geometry bare = Plan.union(plans);
        skeleton.patches.stream()
                .map(PlateModel.Patch::area)
                .filter(column -> column.isWithinDistance(bare, Floor.CONTACT_M))
                .forEach(plans::add);
        Geometry walls = Plan.offset(Plan.offset(Plan.union(plans), Floor.CONTACT_M), -Floor.CONTACT_M);
        List<Coordinate> corners = new ArrayList<>(Corners.convex(walls));
        corners.sort(Comparator.naturalOrder());
        while (!corners.isEmpty()) {
            Coordinate corner = corners.remove(0);
            OptionalInt zone = zonesRound(Plan.point(corner)).stream()
                    .mapToInt(Integer::intValue)
                    .findFirst();
            if (zone.isPresent()) {
                double d = plate.panelOf(zone.getAsInt()).depthM();
                List<Coordinate> tip = new ArrayList<>(List.of(corner));
                corners.stream()
                        .filter(other -> other.distance(corner) < Math.max(0.45, 3 * d))
                        .forEach(tip::add);
                corners.removeAll(tip);
                addWallTip(walls, tip, d);
            }
        }
    }

    /** A corner on the slab's edge, or one from which a beam goes on, draws no shear to itself. */
    private void addWallTip(Geometry walls, List<Coordinate> tip, double d) {
        Geometry points = Plan.FACTORY
                .createMultiPointFromCoords(tip.toArray(Coordinate[]::new))
                .convexHull();
        Geometry around = points.buffer(WALL_REACH * d, 4);
        long open = Arrays.stream(around.getCoordinates())
                .filter(plate.spans()::isInSpan)
                .count();
        if (open < 0.4 * around.getNumPoints()
                || skeleton.girders.stream().anyMatch(beam -> beam.footprint().intersects(around))) {
            return;
        }
        boolean end =
                tip.size() > 1 && !Skeleton.isCorner(walls, points.getCentroid().getCoordinate());
        Geometry area = Plan.intersection(walls, end ? around : points.buffer(CORNER_REACH * d, 4))
                .convexHull();
        if (area.getArea() > 0 && !(end && endsWithSlab(walls, points, area))) {
            zonesRound(area)
                    .forEach(zone ->
                            add(zone, end ? PunchingPlace.Kind.WALL_END : PunchingPlace.Kind.WALL_CORNER, area, null));
        }
    }

    /** A long wall that runs out to a free edge has no slab beyond its end to gather shear from. A pier is a column. */
    private boolean endsWithSlab(Geometry walls, Geometry tip, Geometry area) {
        Coordinate end = tip.getCentroid().getCoordinate();
        Vector2D out = Vector2D.create(area.getCentroid().getCoordinate(), end).normalize();
        return plate.spans().zoneAt(out.multiply(0.1).translate(end)).isEmpty()
                && walls.intersects(Plan.point(out.multiply(-LONG_WALL_M).translate(end)));
    }

    private void addLoads() {
        Map<Geometry, List<Load>> byPlace = new LinkedHashMap<>();
        part.loads().stream()
                .filter(load -> load.where().getDimension() != 1 && load.where().getArea() <= LARGEST_LOAD_M2)
                .forEach(load -> byPlace.computeIfAbsent(load.where(), key -> new ArrayList<>())
                        .add(load));
        byPlace.forEach((where, loads) -> {
            double kn = code.ultimate().stream()
                    .mapToDouble(combination -> loads.stream()
                            .mapToDouble(load -> combination.factor(load) * load.totalKn())
                            .sum())
                    .max()
                    .orElseThrow();
            Geometry area = where.getDimension() == 0 ? Plan.offset(where, POINT_M / 2) : where.convexHull();
            // A light area load that happens to lie on a small piece is not concentrated either.
            boolean heavy = kn > LIGHTEST_LOAD_KN && kn > 100 * where.getArea();
            if (heavy && plate.spans().isInSpan(area.getCentroid().getCoordinate())) {
                zonesRound(area)
                        .forEach(zone -> add(
                                zone,
                                PunchingPlace.Kind.LOAD,
                                area,
                                d -> List.of(new PlateSolution.PatchForce(kn, 0, 0))));
            }
        });
    }

    /** The panels' pieces that lie against an area. */
    private NavigableSet<Integer> zonesRound(Geometry area) {
        NavigableSet<Integer> zones = new TreeSet<>();
        for (LineSegment side : Plan.segments(Plan.offset(area, 3 * Floor.CONTACT_M))) {
            for (double share = 0.25; share < 1; share += 0.25) {
                Coordinate at = side.pointAlong(share);
                plate.spans().zoneAt(at).stream()
                        .filter(zone ->
                                zone < part.panels().size() && plate.spans().isInSpan(at))
                        .forEach(zones::add);
            }
        }
        return zones;
    }

    private void add(
            int zone,
            PunchingPlace.Kind kind,
            Geometry area,
            @Nullable DoubleFunction<List<PlateSolution.PatchForce>> known) {
        Panel panel = plate.panelOf(zone);
        byZone.computeIfAbsent(zone, key -> new ArrayList<>())
                .add(new PunchingPlace(
                        this, panel, kind, area, known == null ? List.of() : known.apply(panel.depthM())));
    }
}
