package org.slabcheck.ifc.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.SlabGeometry;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.shape.Cell;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;

/** Measures a slab's body, and reduces it to level zones of one thickness each. */
public final class SlabShape {
    private static final Catalog TEXT = Catalog.of(SlabShape.class);
    /** A fall of less than this across a slab, in metres, is taken as level. */
    private static final double LEVEL_M = 0.1;
    /** The share of the plan that chamfers, drips and ducts may take without making the slab something else. */
    private static final double DETAIL = 0.03;

    private SlabShape() {}

    public static SlabGeometry geometry(Solid solid) {
        return new SlabGeometry(solid.plan(), solid.volume(), solid.bottom(), solid.top(), 1000 * thicknessM(solid));
    }

    /** The depth that covers most of the plan, normal to the top face. */
    public static double thicknessM(Solid solid) {
        Map<Long, List<Cell>> byDepth = new TreeMap<>();
        solid.cells()
                .forEach(cell -> byDepth.computeIfAbsent(Math.round(1000 * depth(cell)), key -> new ArrayList<>())
                        .add(cell));
        return depth(Collections.max(byDepth.values(), Comparator.comparingDouble(cells -> area(cells.stream())))
                .get(0));
    }

    /** Zones of the whole body, the largest first. */
    public static List<Slab.Zone> zones(Solid solid) {
        Map<List<Long>, List<Slab.Zone>> alike = new LinkedHashMap<>();
        for (Cell cell : solid.cells()) {
            Coordinate centre = cell.plan().getCentroid().getCoordinate();
            Slab.Zone zone =
                    new Slab.Zone(cell.plan(), tidy(depth(cell)), tidy(top(cell).z(centre.x, centre.y)));
            List<Long> key = List.of(Math.round(1000 * zone.thicknessM()), Math.round(1000 * zone.topM()));
            alike.computeIfAbsent(key, any -> new ArrayList<>()).add(zone);
        }
        return alike.values().stream()
                .map(zones -> new Slab.Zone(
                        Plan.union(zones.stream().map(Slab.Zone::area).toList()),
                        zones.get(0).thicknessM(),
                        zones.get(0).topM()))
                .sorted(Comparator.comparingDouble(zone -> -zone.area().getArea()))
                .toList();
    }

    public static Optional<Text> whyNotAPlate(Solid solid) {
        double detail = DETAIL * solid.plan().getArea();
        if (area(solid.cells().stream().filter(SlabShape::slopes)) > detail) {
            return Optional.of(TEXT.text("slopes"));
        }
        if (area(solid.cells().stream().filter(cell -> cell.spans().size() > 1)) > detail) {
            return Optional.of(TEXT.text("voids"));
        }
        List<Slab.Zone> zones = zones(solid);
        double soffit = zones.stream()
                .filter(zone -> zone.area().getArea() > detail)
                .mapToDouble(zone -> zone.topM() - zone.thicknessM())
                .max()
                .orElse(solid.top());
        double ribs = zones.stream()
                .filter(zone -> zone.topM() - zone.thicknessM() < soffit - 0.04)
                .flatMap(zone -> Plan.polygons(zone.area()).stream()
                        .filter(piece -> Plan.offset(piece, -1.5 * (zone.topM() - soffit))
                                        .getArea()
                                < 0.1 * piece.getArea()))
                .mapToDouble(Polygon::getArea)
                .sum();
        return ribs > detail / 3 ? Optional.of(TEXT.text("ribs")) : Optional.empty();
    }

    private static boolean slopes(Cell cell) {
        Plane bottom = cell.spans().get(0).bottom();
        Coordinate[] corners = cell.plan().getCoordinates();
        return range(corners, at -> bottom.z(at.x, at.y)) > LEVEL_M
                || range(corners, at -> top(cell).z(at.x, at.y) - bottom.z(at.x, at.y)) > 0.1 * depth(cell);
    }

    private static double range(Coordinate[] corners, ToDoubleFunction<Coordinate> value) {
        DoubleSummaryStatistics values =
                Arrays.stream(corners).mapToDouble(value).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private static double depth(Cell cell) {
        Coordinate centre = cell.plan().getCentroid().getCoordinate();
        double vertical =
                top(cell).z(centre.x, centre.y) - cell.spans().get(0).bottom().z(centre.x, centre.y);
        return vertical / Math.hypot(1, top(cell).slope());
    }

    private static Plane top(Cell cell) {
        return cell.spans().get(cell.spans().size() - 1).top();
    }

    private static double area(Stream<Cell> cells) {
        return cells.mapToDouble(cell -> cell.plan().getArea()).sum();
    }

    /** Takes out the noise of unit conversions, which could tip a limit such as 200 mm. */
    public static double tidy(double metres) {
        return Math.rint(metres * 1e5) / 1e5;
    }
}
