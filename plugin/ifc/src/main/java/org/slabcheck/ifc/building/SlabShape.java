package org.slabcheck.ifc.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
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
    private static final double LEVEL_M = 0.02;

    private static final double STEEPEST_DEG = 45;

    /** A taper is cut into bands that each change by no more than this share of the thickness. */
    private static final double BAND = 0.1;

    private static final int MOST_BANDS = 8;
    private static final int MOST_PLANES = 60;

    /** A sloping face narrower than this, in metres, is a chamfer. */
    private static final double CHAMFER_M = 0.3;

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
        return patches(solid).stream().map(Patch::zone).toList();
    }

    /** Patches of the whole body, the largest first. A taper becomes bands. */
    public static List<Patch> patches(Solid solid) {
        List<Patch> patches = new ArrayList<>();
        Map<Plane, Coordinate> centres = new HashMap<>();
        for (Cell cell : solid.cells()) {
            Plane bottom = cell.spans().get(0).bottom();
            boolean slopes = slopes(cell);
            for (Geometry band : bands(cell)) {
                Coordinate at = band.getCentroid().getCoordinate();
                double vertical = top(cell).z(at.x, at.y) - bottom.z(at.x, at.y);
                // Cells of one plane share their datum, and so can merge.
                Coordinate datum = slopes ? centres.computeIfAbsent(bottom, key -> at) : at;
                double soffit = bottom.z(datum.x, datum.y);
                Plane tilt = slopes ? new Plane(datum.x, datum.y, 0, bottom.dzdx(), bottom.dzdy()) : Patch.LEVEL;
                double normal = vertical / Math.hypot(1, Math.min(top(cell).slope(), bottom.slope()));
                patches.add(new Patch(band, tidy(normal), tidy(soffit + vertical), tidy(soffit), tilt));
            }
        }
        return merged(patches);
    }

    /** Joins the patches that differ only in their place, and puts the largest first. */
    public static List<Patch> merged(List<Patch> patches) {
        Map<List<Object>, List<Patch>> alike = new LinkedHashMap<>();
        for (Patch patch : patches) {
            List<Object> key =
                    List.of(Math.round(1000 * patch.thicknessM()), Math.round(1000 * patch.topM()), patch.tilt());
            alike.computeIfAbsent(key, any -> new ArrayList<>()).add(patch);
        }
        return alike.values().stream()
                .map(same -> same.get(0)
                        .over(Plan.union(same.stream().map(Patch::area).toList())))
                .sorted(Comparator.comparingDouble(patch -> -patch.area().getArea()))
                .toList();
    }

    /** The slope of the plane that most of its top lies in, through zero at the centre of its plan. */
    public static Plane tilt(Solid solid) {
        Map<Plane, Double> areas = new LinkedHashMap<>();
        solid.cells().forEach(cell -> areas.merge(top(cell), cell.plan().getArea(), Double::sum));
        Plane top =
                Collections.max(areas.entrySet(), Map.Entry.comparingByValue()).getKey();
        // A top that is laid to falls over a level soffit is a taper.
        boolean parallel = top.slope() > 0
                && solid.cells().stream()
                        .filter(cell -> top(cell).equals(top))
                        .anyMatch(cell -> cell.spans().get(0).bottom().slope() > top.slope() / 2);
        if (!parallel || range(solid.plan().getCoordinates(), at -> top.z(at.x, at.y)) < LEVEL_M) {
            return Patch.LEVEL;
        }
        Coordinate centre = solid.plan().getCentroid().getCoordinate();
        return new Plane(centre.x, centre.y, 0, top.dzdx(), top.dzdy());
    }

    /** Whether most of its top is four or more treads, each a riser above the last. */
    public static boolean isStepped(Solid solid) {
        NavigableMap<Long, Double> treads = new TreeMap<>();
        solid.cells().stream().filter(cell -> top(cell).slope() < 0.03).forEach(cell -> {
            Coordinate at = cell.plan().getCoordinate();
            treads.merge(Math.round(20 * top(cell).z(at.x, at.y)), cell.plan().getArea(), Double::sum);
        });
        double plan = solid.plan().getArea();
        treads.values().removeIf(area -> area < 0.015 * plan || area > 0.4 * plan);
        return treads.size() >= 4
                && treads.lastKey() - treads.firstKey() >= 2L * treads.size()
                && treads.values().stream().mapToDouble(Double::doubleValue).sum() > 0.55 * plan;
    }

    public static Optional<Text> whyTooSteep(Solid solid) {
        double pitch = Math.toDegrees(Math.atan(tilt(solid).slope()));
        return pitch > STEEPEST_DEG + 0.1
                ? Optional.of(TEXT.text("steep", Math.rint(pitch), STEEPEST_DEG))
                : Optional.empty();
    }

    public static Optional<Text> whyNotAPlate(Solid solid) {
        double detail = DETAIL * solid.plan().getArea();
        List<Cell> sloping = solid.cells().stream()
                .filter(cell -> cell.spans().get(0).bottom().slope() > 0.05)
                .toList();
        if (sloping.stream()
                                .map(cell -> cell.spans().get(0).bottom())
                                .distinct()
                                .count()
                        > MOST_PLANES
                && area(sloping.stream()) > solid.plan().getArea() / 2) {
            return Optional.of(TEXT.text("warped"));
        }
        if (area(solid.cells().stream().filter(cell -> cell.spans().size() > 1)) > detail) {
            return Optional.of(TEXT.text("voids"));
        }
        return Optional.empty();
    }

    /** Whether a piece of a patch is narrow, and hangs below the main one. */
    public static boolean isRib(Polygon piece, Patch patch, Patch main) {
        double narrow = 1.5 * main.thicknessM();
        return patch.topM() - patch.thicknessM() < main.topM() - main.thicknessM() - 0.04
                && patch.tilt().equals(main.tilt())
                && Plan.offset(piece, -narrow).getArea() < 0.1 * piece.getArea();
    }

    private static boolean slopes(Cell cell) {
        Plane bottom = cell.spans().get(0).bottom();
        return range(cell.plan().getCoordinates(), at -> bottom.z(at.x, at.y)) > LEVEL_M && isBroad(cell);
    }

    private static boolean isBroad(Cell cell) {
        return !Plan.offset(cell.plan(), -CHAMFER_M / 2).isEmpty();
    }

    private static List<Geometry> bands(Cell cell) {
        Plane top = top(cell);
        Plane bottom = cell.spans().get(0).bottom();
        Coordinate[] corners = cell.plan().getCoordinates();
        double change = range(corners, at -> top.z(at.x, at.y) - bottom.z(at.x, at.y));
        int count = (int) Math.min(MOST_BANDS, Math.ceil(change / (BAND * Math.max(0.05, depth(cell)))));
        if (count < 2 || !isBroad(cell)) {
            return List.of(cell.plan());
        }
        Vector2D along = new Vector2D(top.dzdx() - bottom.dzdx(), top.dzdy() - bottom.dzdy()).normalize();
        Vector2D across = along.rotateByQuarterCircle(1)
                .multiply(cell.plan().getEnvelopeInternal().getDiameter() + 1);
        ToDoubleFunction<Coordinate> station = at -> new Vector2D(corners[0], at).dot(along);
        double start = Arrays.stream(corners).mapToDouble(station).min().orElseThrow();
        double length = range(corners, station);
        count = (int) Math.max(1, Math.min(count, length / CHAMFER_M));
        List<Geometry> bands = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vector2D from =
                    Vector2D.create(corners[0]).add(along.multiply(start + length * i / count - (i == 0 ? 1 : 0)));
            Vector2D to = Vector2D.create(corners[0])
                    .add(along.multiply(start + length * (i + 1) / count + (i == count - 1 ? 1 : 0)));
            Geometry band = Plan.intersection(
                    cell.plan(),
                    Plan.polygon(Stream.of(from.subtract(across), from.add(across), to.add(across), to.subtract(across))
                            .flatMapToDouble(corner -> DoubleStream.of(corner.getX(), corner.getY()))
                            .toArray()));
            if (!band.isEmpty()) {
                bands.add(band);
            }
        }
        return bands;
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
