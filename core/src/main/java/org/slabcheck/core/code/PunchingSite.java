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
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.Plan;

/**
 * A loaded area in the plan of its slab, around which control perimeters are drawn. It is given in metres, and works in
 * mm about the area's centroid, along its sides. It remembers its perimeters, so make one for each place and keep it.
 */
public final class PunchingSite {
    private static final double CONTACT_MM = 1000 * Floor.CONTACT_M;

    /** What presses on the slab. */
    public enum Kind {
        COLUMN,
        DROP_PANEL,
        WALL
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

        /** The same as if no opening cast a shadow. */
        public Contour unshaded() {
            return new Contour(distanceMm, rounded, -1, false);
        }
    }

    private record Opening(Polygon shape, double distanceMm) {}

    private final Kind kind;
    private final Coordinate centre;
    private final double angleRad;
    private final Geometry loaded;
    private final Geometry outline;
    private final List<Opening> openings = new ArrayList<>();
    private final Map<List<Opening>, FreeEdges> edges = new HashMap<>();
    private final Map<Contour, List<Perimeter>> drawn = new HashMap<>();

    private PunchingSite(Kind kind, Geometry area, Geometry slab) {
        this.kind = kind;
        Geometry hull = area.convexHull();
        centre = hull.getCentroid().getCoordinate();
        angleRad = sideOf(hull, slab).angle();
        AffineTransformation toOwn = AffineTransformation.translationInstance(-centre.x, -centre.y)
                .rotate(-angleRad)
                .scale(1000, 1000);
        loaded = toOwn.transform(hull);
        List<Polygon> shells = new ArrayList<>();
        for (Polygon piece : Plan.polygons(toOwn.transform(slab))) {
            Polygon shell = Plan.FACTORY.createPolygon(piece.getExteriorRing());
            if (shell.isWithinDistance(loaded, CONTACT_MM)) {
                shells.add(shell);
                for (int i = 0; i < piece.getNumInteriorRing(); i++) {
                    // Many models cut the slab around the column, and that hole is no opening.
                    Polygon hole = Plan.FACTORY.createPolygon(piece.getInteriorRingN(i));
                    Plan.polygons(
                                    hole.isWithinDistance(loaded, CONTACT_MM)
                                            ? Plan.difference(hole, Plan.offset(loaded, CONTACT_MM))
                                            : hole)
                            .forEach(part -> openings.add(new Opening(part, part.distance(loaded))));
                }
            }
        }
        outline = shells.size() == 1 ? shells.get(0) : Plan.union(shells);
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
     * The end or corner of a wall, with the part of the slab that lies in front of it. The force must already allow for
     * its uneven spread, since no moment is added to it.
     */
    public static PunchingSite wall(Geometry area, Geometry slabInFront) {
        return new PunchingSite(Kind.WALL, area, slabInFront);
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
        return isRound(loaded);
    }

    /** From the loaded area to the nearest free edge. */
    public double gapMm(Contour contour) {
        return edgesFor(contour).gapMm();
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
     * one and the shortest that runs out to the edges. Empty if next to none of the slab lies outside the contour.
     */
    public List<Perimeter> perimeters(Contour contour) {
        List<Perimeter> known = drawn.get(contour);
        if (known == null) {
            known = contour.equals(contour.unshaded())
                    ? draw(contour)
                    : shaded(perimeters(contour.unshaded()), contour);
            drawn.put(contour, known);
        }
        return known;
    }

    private static boolean isRound(Geometry area) {
        return 4 * Math.PI * area.getArea() > 0.94 * area.getLength() * area.getLength();
    }

    /** A round area has no sides of its own, and takes the nearest edge of the slab that is not cut around it. */
    private static LineSegment sideOf(Geometry area, Geometry slab) {
        Coordinate middle = area.getCentroid().getCoordinate();
        List<LineSegment> sides = isRound(area) ? Plan.segments(slab) : List.of();
        return sides.stream()
                .filter(side -> side.getLength() > area.getLength() / 4)
                .min(Comparator.comparingDouble(side -> side.distance(middle)))
                .orElseGet(() -> Plan.segments(MinimumAreaRectangle.getMinimumRectangle(area))
                        .get(0));
    }

    private List<Perimeter> draw(Contour contour) {
        return edgesFor(contour).lines(contour).stream()
                .sorted(Comparator.comparingDouble(Geometry::getLength))
                .map(line -> new Perimeter(Plan.segments(line), line.getLength(), positionOf(line)))
                .toList();
    }

    private List<Perimeter> shaded(List<Perimeter> whole, Contour contour) {
        double beyond = 30 * (girthMm() + contour.distanceMm);
        List<Polygon> shadows = openings.stream()
                .filter(hole -> hole.distanceMm <= contour.openingsMm && !isEdge(hole, contour))
                .map(hole -> Shadow.of(hole.shape, contour.widensSlots, beyond))
                .toList();
        if (shadows.isEmpty()) {
            return whole;
        }
        Geometry shade = Plan.union(shadows);
        return whole.stream()
                .map(perimeter -> {
                    Geometry line = Plan.FACTORY.buildGeometry(perimeter.segments().stream()
                            .map(segment -> segment.toGeometry(Plan.FACTORY))
                            .toList());
                    List<LineSegment> left = Plan.segments(Plan.lineOutside(line, shade));
                    // Openings all around leave next to no resistance, which must fail and not vanish.
                    return new Perimeter(
                            left.isEmpty() ? List.of(new LineSegment(0, 0, 1, 1)) : left,
                            perimeter.uncutMm(),
                            perimeter.position());
                })
                .toList();
    }

    /** By how far the perimeter turns: all the way, about a half or about a quarter. */
    private static Perimeter.Position positionOf(Geometry line) {
        if (line instanceof LineString ring && ring.isClosed()) {
            return Perimeter.Position.INNER;
        }
        LineMerger merger = new LineMerger();
        merger.add(line);
        double turn = 0;
        for (Object piece : merger.getMergedLineStrings()) {
            List<LineSegment> segments = Plan.segments((LineString) piece);
            for (int i = 1; i < segments.size(); i++) {
                turn += Angle.diff(segments.get(i - 1).angle(), segments.get(i).angle());
            }
        }
        return turn > 1.75 * Math.PI
                ? Perimeter.Position.INNER
                : turn > 0.75 * Math.PI ? Perimeter.Position.EDGE : Perimeter.Position.CORNER;
    }

    private FreeEdges edgesFor(Contour contour) {
        return edges.computeIfAbsent(
                openings.stream().filter(hole -> isEdge(hole, contour)).toList(),
                holes -> new FreeEdges(
                        loaded,
                        holes.isEmpty()
                                ? outline
                                : Plan.difference(
                                        outline,
                                        Plan.union(holes.stream()
                                                .map(Opening::shape)
                                                .toList()))));
    }

    /** An opening that cuts the contour and is wider than it, such as a stairwell, is a free edge. */
    private boolean isEdge(Opening hole, Contour contour) {
        return hole.distanceMm <= contour.distanceMm
                && !Plan.offset(
                                hole.shape,
                                -contour.distanceMm
                                        - loaded.getEnvelopeInternal().minExtent() / 2)
                        .isEmpty();
    }
}
