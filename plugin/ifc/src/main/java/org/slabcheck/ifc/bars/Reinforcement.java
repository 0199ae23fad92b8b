package org.slabcheck.ifc.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.slabcheck.core.Parallel;
import org.slabcheck.core.floor.BarZone;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.shape.Span;
import org.slabcheck.ifc.shape.Wires;
import org.slabcheck.ifc.step.EntityException;

/** A model's bars and meshes. Nothing in a file says which slab a bar is in, so that is found from where it lies. */
public final class Reinforcement {
    private static final double PARALLEL_RAD = Math.toRadians(2);

    /** A bar that lies along a beam, wall or column for more than this share of its length is theirs. */
    private static final double IN_SUPPORT = 0.75;

    private static final int SAMPLES = 20;

    /** A leg is level with its slab if its ends differ in depth by less than this share of its length. */
    private static final double LEVEL = 0.1;

    /**
     * What was found in one slab.
     *
     * @param elements the bars and meshes that lie in it
     *
     * @param unread whether a bar that could not be read may lie in it
     */
    public record Found(List<BarZone> zones, List<Element> elements, boolean unread) {}

    private record Piece(Element element, Wires.Leg leg, LineString plan) {}

    private record Placed(Piece piece, boolean top, double axisM) {}

    private final Building building;
    private final PlanIndex<Piece> pieces;
    private final Set<String> storeysOfUnread = ConcurrentHashMap.newKeySet();

    public Reinforcement(Building building) {
        this.building = building;
        IfcModel model = building.model();
        Wires wires = new Wires(model);
        List<Element> elements = Stream.of("IfcReinforcingBar", "IfcReinforcingMesh")
                .flatMap(type -> model.elements(type).stream())
                .toList();
        pieces = new PlanIndex<>(
                Parallel.flatMap(
                                elements,
                                element -> legs(element, wires).stream()
                                        .map(leg -> new Piece(
                                                element,
                                                leg,
                                                Plan.line(
                                                        leg.from().x(),
                                                        leg.from().y(),
                                                        leg.to().x(),
                                                        leg.to().y()))))
                        .stream()
                        .filter(piece -> piece.plan().getLength() > 0.2)
                        .toList(),
                piece -> piece.plan().getEnvelopeInternal());
    }

    /** Gives what lies in each slab of one floor. */
    public Function<Slab, Found> in(Floor floor) {
        if (pieces.all().isEmpty()) {
            return slab -> new Found(List.of(), List.of(), isUnread(slab));
        }
        Geometry supports =
                Plan.union(floor.supports().stream().map(Support::footprint).toList());
        List<Geometry> plans =
                new ArrayList<>(floor.slabs().stream().map(Slab::plan).toList());
        plans.add(supports);
        Layout.Ground ground = new Layout.Ground(Plan.offset(Plan.union(plans), Floor.CONTACT_M / 2), supports);
        return slab -> in(slab, ground);
    }

    private boolean isUnread(Slab slab) {
        return !storeysOfUnread.isEmpty()
                && (storeysOfUnread.contains("")
                        || storeysOfUnread.contains(
                                building.body(slab.element()).element().storey()));
    }

    private Found in(Slab slab, Layout.Ground ground) {
        List<BarZone> zones = new ArrayList<>();
        Set<Element> elements = new LinkedHashSet<>();

        for (Slab.Zone zone : slab.zones()) {
            ToDoubleFunction<Point3> depth =
                    depthIn(zone, building.body(slab.element()).solid());
            List<Placed> inDepth = new ArrayList<>();
            for (Piece piece : pieces.near(zone.area().getEnvelopeInternal(), 0)) {
                double start = depth.applyAsDouble(piece.leg().from());
                double end = depth.applyAsDouble(piece.leg().to());
                double middle = (start + end) / 2;
                boolean level = Math.abs(start - end)
                        < Math.min(zone.thicknessM() / 3, LEVEL * piece.plan().getLength());
                if (level
                        && middle > 0
                        && middle < zone.thicknessM()
                        && zone.area().intersects(piece.plan())) {
                    // A single layer at mid-depth is there for sagging.
                    boolean top = middle < zone.thicknessM() / 2 - piece.leg().diameterM();
                    inDepth.add(new Placed(piece, top, top ? middle : zone.thicknessM() - middle));
                }
            }
            Map<Boolean, List<Placed>> faces = new TreeMap<>();
            for (Placed placed : ofSlab(inDepth, ground.supports())) {
                faces.computeIfAbsent(placed.top(), key -> new ArrayList<>()).add(placed);
                elements.add(placed.piece().element());
            }
            faces.forEach((top, placed) -> zones.addAll(zones(placed, top, zone.area(), ground)));
        }
        return new Found(zones, List.copyOf(elements), isUnread(slab));
    }

    /** The depth of a point below the top of the concrete. */
    private static ToDoubleFunction<Point3> depthIn(Slab.Zone zone, Solid solid) {
        List<Span> spans = solid.cells().get(0).spans();
        Plane top = spans.get(spans.size() - 1).top();
        boolean slopes = top.slope() > 1e-3 && spans.get(0).bottom().slope() > 1e-3;
        return point -> slopes
                ? (top.z(point.x(), point.y()) - point.z()) / Math.hypot(1, top.slope())
                : zone.topM() - point.z();
    }

    /** Those clear of the supports, and those over a support that are one more of the same mat. */
    private static List<Placed> ofSlab(List<Placed> bars, Geometry supports) {
        PreparedGeometry solid = PreparedGeometryFactory.prepare(supports);
        Map<Boolean, List<Placed>> clear = bars.stream()
                .collect(Collectors.partitioningBy(bar -> isClear(bar.piece().plan(), solid)));
        List<Placed> mat = clear.getOrDefault(true, List.of());
        return Stream.concat(
                        mat.stream(),
                        clear.getOrDefault(false, List.of()).stream()
                                .filter(bar -> mat.stream().anyMatch(other -> isTwin(bar, other))))
                .toList();
    }

    private static boolean isClear(LineString bar, PreparedGeometry supports) {
        LineSegment axis = new LineSegment(bar.getCoordinateN(0), bar.getCoordinateN(1));
        return IntStream.range(0, SAMPLES)
                        .filter(i -> supports.intersects(Plan.point(axis.pointAlong((i + 0.5) / SAMPLES))))
                        .count()
                <= IN_SUPPORT * SAMPLES;
    }

    private static boolean isTwin(Placed a, Placed b) {
        return a.top() == b.top()
                && Math.abs(a.axisM() - b.axisM()) < 0.002
                && Math.abs(a.piece().leg().diameterM() - b.piece().leg().diameterM()) < 1e-4
                && Math.abs(a.piece().plan().getLength() - b.piece().plan().getLength()) < 0.01
                && Math.abs(Math.IEEEremainder(angle(a) - angle(b), Math.PI)) < PARALLEL_RAD
                && a.piece()
                        .plan()
                        .getCentroid()
                        .isWithinDistance(b.piece().plan().getCentroid(), Layout.WIDEST_M);
    }

    private static List<BarZone> zones(List<Placed> placed, boolean top, Geometry plan, Layout.Ground ground) {
        List<Placed> left = new ArrayList<>(placed);
        left.sort(Comparator.comparingLong(
                each -> -Math.round(1000 * each.piece().plan().getLength())));
        List<BarZone> zones = new ArrayList<>();
        while (!left.isEmpty()) {
            double angle = angle(left.get(0));
            Layout layout = new Layout(left.get(0).piece().plan().getCoordinate(), angle, top, ground);
            Predicate<Placed> parallel =
                    each -> Math.abs(Math.IEEEremainder(angle(each) - angle, Math.PI)) < PARALLEL_RAD;
            zones.addAll(layout.zones(
                    left.stream()
                            .filter(parallel)
                            .map(each -> layout.run(
                                    each.piece().leg(),
                                    each.axisM(),
                                    each.piece().element().entity().id()))
                            .toList(),
                    plan));
            left.removeIf(parallel);
        }
        return zones;
    }

    private static double angle(Placed placed) {
        Wires.Leg leg = placed.piece().leg();
        return Math.atan2(
                leg.to().y() - leg.from().y(), leg.to().x() - leg.from().x());
    }

    private List<Wires.Leg> legs(Element element, Wires wires) {
        try {
            List<Wires.Leg> legs =
                    element.isA("IfcReinforcingMesh") ? Fabric.legs(element, wires, building) : wires.of(element);
            double stated = element.number("NominalDiameter").orElse(0)
                    * building.model().units().metres();
            // A faceted bar is drawn a little off its size. A stated size far from the drawn one is in another unit.
            return legs.stream()
                    .map(leg -> Math.abs(stated / leg.diameterM() - 1) < 0.2
                            ? new Wires.Leg(leg.from(), leg.to(), stated)
                            : leg)
                    .toList();
        } catch (EntityException e) {
            building.model().skipped(e);
            storeysOfUnread.add(element.storey());
            return List.of();
        }
    }
}
