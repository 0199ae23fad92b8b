package org.slabcheck.core.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.Plan;

/**
 * A loaded area in the plan of its slab, around which control perimeters are drawn. It is given in metres, and works in
 * mm about the area's centroid, along its sides. It remembers its perimeters, so make one for each place and keep it.
 */
public final class PunchingSite {
    private static final double CONTACT_MM = 1000 * Floor.CONTACT_M;
    private static final int MOST_EDGES = 4;

    /** What presses on the slab. */
    public enum Kind {
        COLUMN,
        DROP_PANEL,
        WALL_END
    }

    /**
     * Where a perimeter lies.
     *
     * @param distanceMm from the loaded area
     * @param openingsMm how near to the loaded area an opening must be to cast a shadow
     * @param widensSlots whether an opening that points at the loaded area is taken wider, by EN 1992-1-1 Figure 6.14
     */
    public record Contour(double distanceMm, boolean rounded, double openingsMm, boolean widensSlots) {
        /** The same at another distance. Openings within it always count. */
        public Contour at(double otherMm) {
            return new Contour(otherMm, rounded, Math.max(openingsMm, otherMm), widensSlots);
        }
    }

    private final Kind kind;
    private final Coordinate centre;
    private final double angleRad;
    private final Geometry loaded;
    private final Geometry outline;
    private final List<Polygon> openings = new ArrayList<>();
    private final Map<Contour, List<Perimeter>> drawn = new HashMap<>();

    private PunchingSite(Kind kind, Geometry area, Geometry slab) {
        this.kind = kind;
        Geometry hull = area.convexHull();
        centre = hull.getCentroid().getCoordinate();
        angleRad = Plan.segments(MinimumAreaRectangle.getMinimumRectangle(hull))
                .get(0)
                .angle();
        AffineTransformation toOwn = AffineTransformation.translationInstance(-centre.x, -centre.y)
                .rotate(-angleRad)
                .scale(1000, 1000);
        loaded = toOwn.transform(hull);
        Geometry near = Plan.offset(loaded, CONTACT_MM);
        List<Polygon> shells = new ArrayList<>();
        for (Polygon piece : Plan.polygons(toOwn.transform(slab))) {
            if (Plan.FACTORY.createPolygon(piece.getExteriorRing()).intersects(near)) {
                shells.add(Plan.FACTORY.createPolygon(piece.getExteriorRing()));
                for (int i = 0; i < piece.getNumInteriorRing(); i++) {
                    // Many models cut the slab around the column, and that hole is no opening.
                    Polygon hole = Plan.FACTORY.createPolygon(piece.getInteriorRingN(i));
                    openings.addAll(Plan.polygons(hole.intersects(near) ? Plan.difference(hole, near) : hole));
                }
            }
        }
        outline = Plan.union(shells);
    }

    /** A column, or the patch of a concentrated load. The slab is all the concrete that acts with it, with its holes. */
    public static PunchingSite column(Geometry area, Geometry slab) {
        return new PunchingSite(Kind.COLUMN, area, slab);
    }

    /** For the perimeter outside a drop panel or a solid head, which has no face to crush. */
    public static PunchingSite dropPanel(Geometry area, Geometry slab) {
        return new PunchingSite(Kind.DROP_PANEL, area, slab);
    }

    /**
     * The perimeter runs around the tip and stops level with the back of the area.
     *
     * @param area the last stretch of the wall, which gathers the force
     * @param behind any point on the wall's centre line, further from the tip than the area's centroid
     */
    public static PunchingSite wallEnd(Geometry area, Coordinate behind, Geometry slab) {
        Coordinate middle = area.getCentroid().getCoordinate();
        Vector2D back = new Vector2D(middle, behind).normalize();
        double length = Arrays.stream(area.getCoordinates())
                .mapToDouble(corner -> new Vector2D(middle, corner).dot(back))
                .max()
                .orElseThrow();
        Coordinate start = back.multiply(length).translate(middle);
        double far = 20;
        Geometry front =
                Plan.line(start, back.multiply(-far).translate(start)).buffer(far, 1, BufferParameters.CAP_FLAT);
        return new PunchingSite(Kind.WALL_END, area, Plan.intersection(slab, front));
    }

    public Kind kind() {
        return kind;
    }

    /** The loaded area's extent along a unit direction in its own axes. */
    public double sizeMm(Vector2D direction) {
        DoubleSummaryStatistics along = Arrays.stream(loaded.getCoordinates())
                .mapToDouble(corner -> new Vector2D(corner).dot(direction))
                .summaryStatistics();
        return along.getMax() - along.getMin();
    }

    public double girthMm() {
        return loaded.getLength();
    }

    public boolean isRound() {
        return 4 * Math.PI * loaded.getArea() > 0.94 * girthMm() * girthMm();
    }

    /** From the loaded area to the nearest free edge that ends this perimeter. */
    public double gapMm(Contour contour) {
        Geometry slab = slabFor(contour);
        return slab.isEmpty() ? 0 : slab.getBoundary().distance(loaded);
    }

    public Vector2D toOwnAxes(Vector2D inPlan) {
        return inPlan.rotate(-angleRad);
    }

    /** In the plan's axes and metres, for drawings and for the load that acts within. */
    public Geometry inPlan(Perimeter perimeter) {
        LineString[] lines = perimeter.segments().stream()
                .map(segment -> segment.toGeometry(Plan.FACTORY))
                .toArray(LineString[]::new);
        return AffineTransformation.scaleInstance(1e-3, 1e-3)
                .rotate(angleRad)
                .translate(centre.x, centre.y)
                .transform(Plan.FACTORY.createMultiLineString(lines));
    }

    /**
     * The shortest perimeter first. Where an edge is near but does not cut the closed perimeter, there are two: the closed
     * one and the shortest that runs out to the edges. Empty if the contour lies wholly outside the slab.
     */
    public List<Perimeter> perimeters(Contour contour) {
        return drawn.computeIfAbsent(contour, this::draw);
    }

    private List<Perimeter> draw(Contour contour) {
        Geometry slab = slabFor(contour);
        LineString ring = ring(loaded, contour);
        Geometry closed = Plan.lineWithin(ring, slab);
        if (closed.getLength() < CONTACT_MM) {
            return List.of();
        }
        Geometry open = null;
        List<Vector2D> outward = edgeDirections(slab, ring.getLength() / 2);
        double far = ring.getLength();
        for (int i = 0; i < outward.size(); i++) {
            for (int j = i; j < outward.size(); j++) {
                Geometry swept = swept(
                        swept(loaded, outward.get(i).multiply(far)),
                        outward.get(j).multiply(i == j ? 0 : far));
                Geometry line = Plan.lineWithin(ring(swept, contour), slab);
                if (line.getLength() >= CONTACT_MM && (open == null || line.getLength() < open.getLength())) {
                    open = line;
                }
            }
        }
        List<Geometry> lines = new ArrayList<>();
        boolean whole = closed.getLength() > 0.999 * ring.getLength();
        if (open != null && open.getLength() < (whole ? 1.5 : 1.0001) * closed.getLength()) {
            lines.add(open);
        }
        if (whole || lines.isEmpty()) {
            lines.add(closed);
        }
        List<Polygon> shadows = openings.stream()
                .filter(hole -> !isEdge(hole, contour) && hole.isWithinDistance(loaded, contour.openingsMm))
                .map(hole -> Shadow.of(hole, contour.widensSlots, 4 * far))
                .toList();
        return lines.stream()
                .sorted(Comparator.comparingDouble(Geometry::getLength))
                .map(line -> trimmed(line, shadows))
                .toList();
    }

    private Perimeter trimmed(Geometry line, List<Polygon> shadows) {
        List<LineSegment> left = Plan.segments(shadows.isEmpty() ? line : Plan.lineOutside(line, Plan.union(shadows)));
        // Openings all around leave next to no resistance, which must fail and not vanish.
        List<LineSegment> kept = left.isEmpty() ? List.of(new LineSegment(0, 0, 1, 1)) : left;
        return new Perimeter(kept, line.getLength(), positionOf(line));
    }

    /** By how far the perimeter turns: all the way, about a half or about a quarter. */
    private Perimeter.Position positionOf(Geometry line) {
        if (kind == Kind.WALL_END) {
            return Perimeter.Position.WALL_END;
        }
        LineMerger merger = new LineMerger();
        merger.add(line);
        double turn = 0;
        for (Object each : merger.getMergedLineStrings()) {
            LineString piece = (LineString) each;
            if (piece.isClosed()) {
                return Perimeter.Position.INNER;
            }
            List<LineSegment> segments = Plan.segments(piece);
            for (int i = 1; i < segments.size(); i++) {
                turn += Angle.diff(segments.get(i - 1).angle(), segments.get(i).angle());
            }
        }
        return turn > 1.75 * Math.PI
                ? Perimeter.Position.INNER
                : turn > 0.75 * Math.PI ? Perimeter.Position.EDGE : Perimeter.Position.CORNER;
    }

    private Geometry slabFor(Contour contour) {
        List<Polygon> edges =
                openings.stream().filter(hole -> isEdge(hole, contour)).toList();
        return edges.isEmpty() ? outline : Plan.difference(outline, Plan.union(edges));
    }

    /** An opening that cuts the contour and is wider than it, such as a stairwell, is a free edge. */
    private boolean isEdge(Polygon hole, Contour contour) {
        Envelope box = loaded.getEnvelopeInternal();
        return hole.isWithinDistance(loaded, contour.distanceMm)
                && !Plan.offset(hole, -contour.distanceMm - box.minExtent() / 2).isEmpty();
    }

    /** The outward normals of the nearest free edges, each direction once. */
    private List<Vector2D> edgeDirections(Geometry slab, double withinMm) {
        record Edge(Vector2D normal, double distance) {}
        List<Edge> edges = new ArrayList<>();
        // Normalised rings have the concrete on their right.
        for (LineSegment side : Plan.segments(slab.norm())) {
            double reach = withinMm + loaded.getEnvelopeInternal().getDiameter();
            if (side.distance(new Coordinate(0, 0)) < reach && side.getLength() > CONTACT_MM) {
                Vector2D normal = new Vector2D(side.p0, side.p1).normalize().rotateByQuarterCircle(1);
                edges.add(new Edge(normal, side.toGeometry(Plan.FACTORY).distance(loaded)));
            }
        }
        edges.sort(Comparator.comparingDouble(Edge::distance));
        List<Vector2D> directions = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.distance < withinMm
                    && directions.size() < MOST_EDGES
                    && directions.stream().allMatch(known -> known.dot(edge.normal) < 0.98)) {
                directions.add(edge.normal);
            }
        }
        return directions;
    }

    private static Geometry swept(Geometry area, Vector2D by) {
        Geometry moved =
                AffineTransformation.translationInstance(by.getX(), by.getY()).transform(area);
        return Plan.FACTORY
                .createGeometryCollection(new Geometry[] {area, moved})
                .convexHull();
    }

    private static LineString ring(Geometry area, Contour contour) {
        int join = contour.rounded ? BufferParameters.JOIN_ROUND : BufferParameters.JOIN_MITRE;
        return ((Polygon) BufferOp.bufferOp(
                        area, contour.distanceMm, new BufferParameters(16, BufferParameters.CAP_ROUND, join, 2)))
                .getExteriorRing();
    }
}
