package org.slabcheck.ifc.floors.voided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.model.Element;

/** Finds the ribs that are drawn as beams, under a topping or within a slab. */
final class RibBeams {
    private static final Catalog TEXT = Catalog.of(RibBeams.class);

    private static final double THICKEST_TOPPING_M = 0.151;
    private static final double WIDEST_M = 0.401;
    private static final double SHALLOWEST_M = 0.06;
    private static final double THINNEST_WALL_M = 0.139;
    private static final double SLICE_M = 0.002;

    private final Building building;
    private final Body slab;

    RibBeams(Building building, Body slab) {
        this.building = building;
        this.slab = slab;
    }

    /** Empty unless beams of one depth divide most of a thin slab into narrow bays. */
    Optional<Drawn> under(Slab.Zone topping) {
        if (topping.thicknessM() > THICKEST_TOPPING_M) {
            return Optional.empty();
        }
        double soffit = topping.topM() - topping.thicknessM();
        List<Body> ribs = commonest(touching(topping.area(), soffit - Floor.CONTACT_M, topping.topM())
                .filter(beam -> beam.solid().bottom() < soffit - SHALLOWEST_M)
                .toList());
        if (ribs.size() < 3) {
            return Optional.empty();
        }
        double bottom = SlabShape.tidy(ribs.get(0).solid().bottom());
        double[] levels = {bottom, (bottom + soffit) / 2, soffit - SLICE_M};
        List<Body> around = Stream.of(
                        building.beams().near(slab.bounds(), 0),
                        building.uprights().near(slab.bounds(), 0),
                        building.slabsNear(topping.area(), bottom, soffit - SHALLOWEST_M))
                .flatMap(List::stream)
                .filter(body -> body.material().isCastWithSlab() && !body.equals(slab))
                .filter(body -> body.solid().top() > soffit - Floor.CONTACT_M
                        && body.solid().bottom() < soffit)
                .toList();
        // Ribs are cast into a ring over the walls that they rest on, whether or not it is drawn.
        List<Geometry> rings = building.uprights().near(slab.bounds(), 0).stream()
                .filter(wall -> wall.role() == Role.WALL && width(wall) > THINNEST_WALL_M && wall.canBear(width(wall)))
                .filter(wall -> wall.solid().bottom() < bottom && wall.solid().top() > bottom - Floor.CONTACT_M)
                .map(wall -> wall.solid().plan())
                .toList();
        Geometry clear = Plan.difference(topping.area(), Plan.union(rings));
        List<Geometry> free = Arrays.stream(levels)
                .mapToObj(z -> Plan.difference(
                        clear,
                        Plan.union(around.stream()
                                .map(body -> footprint(body, z, soffit))
                                .toList())))
                .toList();
        List<Hollow> hollows = new ArrayList<>();
        List<Geometry> wide = new ArrayList<>();
        // Slivers along edges that nearly meet would join one bay to the next.
        Geometry widest = Collections.max(free, Comparator.comparingDouble(Geometry::getArea));
        for (Geometry bay : Plan.polygons(Plan.offset(Plan.offset(widest, -SLICE_M), SLICE_M))) {
            if (!Drawn.isNarrow(bay)) {
                wide.add(bay);
            } else if (!Plan.offset(bay, -Floor.CONTACT_M).isEmpty()) {
                hollows.add(hollow(bay, free, bottom, soffit));
            }
        }
        Geometry thin = Plan.union(wide);
        if (thin.getArea() > 0.6 * topping.area().getArea()) {
            return Optional.empty();
        }
        List<Slab.Zone> zones = Stream.of(
                        new Slab.Zone(
                                Plan.difference(topping.area(), thin),
                                SlabShape.tidy(topping.topM() - bottom),
                                topping.topM()),
                        new Slab.Zone(thin, topping.thicknessM(), topping.topM()))
                .filter(zone -> !zone.area().isEmpty())
                .toList();
        List<Element> parts = ribs.stream()
                .filter(rib -> !carries(rib, ribs, thin))
                .map(Body::element)
                .toList();
        return Optional.of(new Drawn(
                hollows,
                zones,
                parts,
                TEXT.text("fromBeams", parts.size(), ribs.get(0).ref().label())));
    }

    /** The joists between the formers of a slab that is drawn to its full depth. */
    List<Element> within(Slab.Zone zone, double webM) {
        double soffit = zone.topM() - zone.thicknessM();
        return touching(zone.area(), soffit, zone.topM())
                .filter(beam -> beam.solid().bottom() > soffit - Floor.CONTACT_M)
                .filter(beam -> width(beam) < webM + 2 * Floor.CONTACT_M && !isOnColumn(beam))
                .map(Body::element)
                .toList();
    }

    private Stream<Body> touching(Geometry plan, double lowM, double highM) {
        return building.beams().near(plan.getEnvelopeInternal(), 0).stream()
                .filter(beam -> beam.solid().top() > lowM && beam.solid().top() < highM + Floor.CONTACT_M)
                .filter(beam -> beam.material().isCastWithSlab() && width(beam) < WIDEST_M)
                .filter(beam -> Plan.intersection(beam.solid().plan(), plan).getArea()
                        > 0.1 * beam.solid().plan().getArea());
    }

    /** The beams of the depth that has the greatest length, less those that are much wider than the rest. */
    private static List<Body> commonest(List<Body> beams) {
        SortedMap<Long, List<Body>> bySoffit = new TreeMap<>();
        beams.forEach(beam -> bySoffit.computeIfAbsent(
                        Math.round(200 * beam.solid().bottom() + 0.13), key -> new ArrayList<>())
                .add(beam));
        List<Body> alike = bySoffit.values().stream()
                .max(Comparator.comparingDouble(list -> list.stream()
                        .mapToDouble(beam -> beam.solid().plan().getLength())
                        .sum()))
                .orElse(List.of());
        double[] widths = alike.stream().mapToDouble(RibBeams::width).sorted().toArray();
        return alike.stream()
                .filter(beam -> width(beam) < 1.3 * widths[widths.length / 2])
                .toList();
    }

    /** A beam on a column, across the ends of one-way ribs or beside a wide bay is a support, and stays one. */
    private boolean carries(Body rib, List<Body> ribs, Geometry wideBays) {
        double angle = direction(rib);
        long parallel = ribs.stream()
                .filter(other -> Math.abs(Math.IEEEremainder(direction(other) - angle, Math.PI)) < 0.05)
                .count();
        return isOnColumn(rib)
                || (parallel < 3 && parallel * 3 < ribs.size())
                || Plan.intersection(Plan.offset(rib.solid().plan(), Floor.CONTACT_M), wideBays)
                                .getArea()
                        > Floor.CONTACT_M;
    }

    private boolean isOnColumn(Body beam) {
        return building.uprights().near(beam.bounds(), Floor.CONTACT_M).stream()
                .filter(upright -> upright.role() == Role.COLUMN)
                .filter(column -> column.solid().bottom() < beam.solid().bottom()
                        && column.solid().top() > beam.solid().bottom() - Floor.CONTACT_M)
                .anyMatch(column ->
                        column.solid().plan().isWithinDistance(beam.solid().plan(), Floor.CONTACT_M));
    }

    /** A member that does not reach a level is taken by its plan, since a coffer has no overhang. */
    private static Geometry footprint(Body body, double z, double soffitM) {
        Geometry cut = body.solid().footprint(z, z + SLICE_M);
        return cut.isEmpty() ? body.solid().footprint(z, soffitM) : cut;
    }

    /** Its volume is Simpson's, from its plans at the bottom, the middle and the top. */
    private static Hollow hollow(Geometry bay, List<Geometry> free, double bottomM, double topM) {
        List<Point3> corners = new ArrayList<>();
        double area = 0;
        for (int i = 0; i < free.size(); i++) {
            Geometry level = Plan.intersection(bay, free.get(i));
            area += level.getArea() * (i == 1 ? 4 : 1) / 6;
            for (Coordinate at : level.getCoordinates()) {
                corners.add(new Point3(at.x, at.y, bottomM + (topM - bottomM) * i / 2));
            }
        }
        return new Hollow(bay, corners, bottomM, topM, area * (topM - bottomM));
    }

    private static double width(Body beam) {
        return CentreLine.of(beam.solid().plan()).widthM();
    }

    private static double direction(Body beam) {
        return CentreLine.of(beam.solid().plan()).longestPiece().angle();
    }
}
