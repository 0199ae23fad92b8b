package org.slabcheck.ifc.floors.voided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Groups;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.spec.voided.Silhouette;
import org.slabcheck.ifc.shape.Cell;
import org.slabcheck.ifc.shape.Span;

/**
 * One void, coffer or former, in world axes and metres.
 *
 * @param corners whose convex hull is taken as its shape
 */
record Hollow(Geometry plan, List<Point3> corners, double bottomM, double topM, double volumeM3) {
    /** Formers no further apart than this leave no rib between them. */
    static final double TOUCHING_M = 0.012;

    private static final double ROUND = 0.89;

    static Hollow of(Geometry plan, List<Point3> corners, double volumeM3) {
        DoubleSummaryStatistics levels = corners.stream().mapToDouble(Point3::z).summaryStatistics();
        return new Hollow(plan, corners, levels.getMin(), levels.getMax(), volumeM3);
    }

    /** The convex solid round some points, which also fills a former that is drawn as a thin shell. */
    static Optional<Hollow> around(List<Point3> corners) {
        Geometry plan = hull(corners.stream().map(p -> new Coordinate(p.x(), p.y())));
        Hollow flat = of(plan, corners, 0);
        if (plan.getArea() < 1e-4 || flat.heightM() < 0.01) {
            return Optional.empty();
        }
        if (isBall(corners, plan.getCentroid().getCoordinate(), flat)) {
            return Optional.of(of(plan, corners, Math.PI / 6 * Math.pow(flat.heightM(), 3)));
        }
        double angle = Frame.edgeDirection(plan, 0);
        Silhouette one = flat.silhouette(angle, flat.bottomM);
        Silhouette other = flat.silhouette(angle + Math.PI / 2, flat.bottomM);
        double meanHeightMm = one.volumeWithMm3(other) / (one.widestMm() * other.widestMm());
        return Optional.of(of(plan, corners, plan.getArea() * meanHeightMm / 1000));
    }

    /** The facets of a sphere lie inside it, and would lose several percent of its volume. */
    private static boolean isBall(List<Point3> corners, Coordinate centre, Hollow hollow) {
        double radius = hollow.heightM() / 2;
        Coordinate middle = new Coordinate(centre.x, centre.y, hollow.bottomM + radius);
        return corners.size() > 30
                && corners.stream()
                        .allMatch(p -> Math.abs(middle.distance3D(new Coordinate(p.x(), p.y(), p.z())) - radius)
                                < 0.02 * radius);
    }

    /** One hollow for each connected part of some cells, whose spans are the empty ones. */
    static List<Hollow> ofCells(List<Cell> cells) {
        List<Polygon> plans =
                Plan.polygons(Plan.union(cells.stream().map(Cell::plan).toList()));
        PlanIndex<Cell> index = new PlanIndex<>(cells, cell -> cell.plan().getEnvelopeInternal());
        List<Hollow> hollows = new ArrayList<>();
        for (Polygon plan : plans) {
            PreparedGeometry inside = PreparedGeometryFactory.prepare(plan);
            List<Point3> corners = new ArrayList<>();
            double volume = 0;
            for (Cell cell : index.near(plan.getEnvelopeInternal(), 0)) {
                if (inside.intersects(cell.plan().getInteriorPoint())) {
                    volume += collect(cell, corners);
                }
            }
            if (volume > 0) {
                hollows.add(of(plan, corners, volume));
            }
        }
        return hollows;
    }

    private static double collect(Cell cell, List<Point3> corners) {
        Coordinate centre = cell.plan().getCentroid().getCoordinate();
        double height = 0;
        for (Span span : cell.spans()) {
            height += span.top().z(centre.x, centre.y) - span.bottom().z(centre.x, centre.y);
            for (Coordinate at : cell.plan().getCoordinates()) {
                corners.add(new Point3(at.x, at.y, span.bottom().z(at.x, at.y)));
                corners.add(new Point3(at.x, at.y, span.top().z(at.x, at.y)));
            }
        }
        return height * cell.plan().getArea();
    }

    /** Joins the blocks that together fill one coffer. */
    static List<Hollow> joined(List<Hollow> pieces) {
        PlanIndex<Integer> index = new PlanIndex<>(
                IntStream.range(0, pieces.size()).boxed().toList(),
                i -> pieces.get(i).bounds());
        Groups groups = new Groups(pieces.size());
        for (int i = 0; i < pieces.size(); i++) {
            Hollow piece = pieces.get(i);
            for (int j : index.near(piece.bounds(), TOUCHING_M)) {
                if (i < j && piece.plan.isWithinDistance(pieces.get(j).plan, TOUCHING_M)) {
                    groups.join(i, j);
                }
            }
        }
        return groups.split(pieces).stream().map(Hollow::join).toList();
    }

    private static Hollow join(List<Hollow> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        Geometry grown = Plan.union(pieces.stream()
                .map(piece -> Plan.offset(piece.plan, TOUCHING_M))
                .toList());
        Geometry plan = Plan.offset(grown, -TOUCHING_M);
        List<Point3> corners =
                pieces.stream().flatMap(piece -> piece.corners.stream()).toList();
        Hollow whole =
                of(plan, corners, pieces.stream().mapToDouble(Hollow::volumeM3).sum());
        // Formers that were copied on to each other take their room only once.
        double drawn = pieces.stream()
                .mapToDouble(piece -> piece.plan.getArea() * piece.heightM())
                .sum();
        return of(plan, corners, whole.volumeM3 * Math.min(1, plan.getArea() * whole.heightM() / drawn));
    }

    /** What is left of it above a level. Its sides are taken as upright below that level. */
    Optional<Hollow> above(double levelM) {
        return bottomM >= levelM - 1e-4
                ? Optional.of(this)
                : around(corners.stream()
                        .map(p -> new Point3(p.x(), p.y(), Math.max(p.z(), levelM)))
                        .toList());
    }

    Envelope bounds() {
        return plan.getEnvelopeInternal();
    }

    double heightM() {
        return topM - bottomM;
    }

    boolean isRound() {
        double radius = new MinimumBoundingCircle(plan).getRadius();
        return plan.getArea() > ROUND * Math.PI * radius * radius;
    }

    /** Its widths along a direction, at heights above the soffit, to 0.01 mm. */
    Silhouette silhouette(double angleRad, double soffitM) {
        double cos = Math.cos(angleRad);
        double sin = Math.sin(angleRad);
        Point3 origin = corners.get(0);
        Geometry outline = hull(corners.stream()
                .map(p -> new Coordinate(
                        millimetres((p.x() - origin.x()) * cos + (p.y() - origin.y()) * sin),
                        millimetres(p.z() - soffitM))));
        List<LineSegment> sides = Plan.segments(outline);
        return new Silhouette(Arrays.stream(outline.getCoordinates())
                .mapToDouble(corner -> corner.y)
                .distinct()
                .sorted()
                .mapToObj(z -> new Silhouette.Level(z, widthAt(sides, z)))
                .toList());
    }

    static double millimetres(double metres) {
        return Math.rint(metres * 1e5) / 100 + 0.0;
    }

    private static double widthAt(List<LineSegment> sides, double z) {
        DoubleSummaryStatistics across = sides.stream()
                .filter(side -> side.minY() <= z && side.maxY() >= z && !side.isHorizontal())
                .mapToDouble(side -> side.pointAlong((z - side.p0.y) / (side.p1.y - side.p0.y)).x)
                .summaryStatistics();
        return across.getMax() - across.getMin();
    }

    private static Geometry hull(Stream<Coordinate> points) {
        return new ConvexHull(points.toArray(Coordinate[]::new), Plan.FACTORY).getConvexHull();
    }
}
