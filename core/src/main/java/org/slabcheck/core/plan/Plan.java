package org.slabcheck.core.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes and combines plan shapes. The overlays are robust and keep only areas, never stray lines or points. */
public final class Plan {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Plan() {}

    public static Polygon rectangle(double x0, double y0, double x1, double y1) {
        return polygon(x0, y0, x1, y0, x1, y1, x0, y1);
    }

    /** Corners as x, y, x, y, with the first not repeated. */
    public static Polygon polygon(double... xy) {
        Coordinate[] ring = new Coordinate[xy.length / 2 + 1];
        Arrays.setAll(ring, i -> new Coordinate(xy[2 * i % xy.length], xy[(2 * i + 1) % xy.length]));
        return FACTORY.createPolygon(ring);
    }

    public static LineString line(double x0, double y0, double x1, double y1) {
        return line(new Coordinate(x0, y0), new Coordinate(x1, y1));
    }

    public static LineString line(Coordinate... points) {
        return FACTORY.createLineString(points);
    }

    public static Point point(Coordinate at) {
        return FACTORY.createPoint(at);
    }

    public static Geometry empty() {
        return FACTORY.createPolygon();
    }

    public static Geometry union(Collection<? extends Geometry> areas) {
        if (areas.isEmpty()) {
            return empty();
        }
        try {
            return areasOf(OverlayNGRobust.union(new ArrayList<Geometry>(areas)));
        } catch (TopologyException e) {
            return areas.stream()
                    .map(Geometry.class::cast)
                    .reduce(empty(), (a, b) -> areasOf(onGrid(a, b, OverlayNG.UNION)));
        }
    }

    public static Geometry intersection(Geometry a, Geometry b) {
        return areasOf(overlay(a, b, OverlayNG.INTERSECTION));
    }

    public static Geometry difference(Geometry a, Geometry b) {
        return areasOf(overlay(a, b, OverlayNG.DIFFERENCE));
    }

    /** The stretches of a line that lie in an area. */
    public static Geometry lineWithin(Geometry line, Geometry area) {
        return linesOf(overlay(line, area, OverlayNG.INTERSECTION));
    }

    public static Geometry lineOutside(Geometry line, Geometry area) {
        return linesOf(overlay(line, area, OverlayNG.DIFFERENCE));
    }

    /** Moves every edge outward, or inward for a negative distance. Corners stay sharp. */
    public static Geometry offset(Geometry shape, double distance) {
        BufferParameters sharp = new BufferParameters(2, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 3);
        return BufferOp.bufferOp(shape, distance, sharp);
    }

    /** The separate areas of a shape. */
    public static List<Polygon> polygons(Geometry shape) {
        return parts(shape, Polygon.class);
    }

    /** The separate lines of a shape. */
    public static List<LineString> lines(Geometry shape) {
        return parts(shape, LineString.class);
    }

    /** Every straight piece of a shape's lines and outlines. */
    public static List<LineSegment> segments(Geometry shape) {
        List<LineSegment> segments = new ArrayList<>();
        for (Object line : LinearComponentExtracter.getLines(shape)) {
            Coordinate[] points = ((LineString) line).getCoordinates();
            for (int i = 1; i < points.length; i++) {
                if (!points[i - 1].equals2D(points[i])) {
                    segments.add(new LineSegment(points[i - 1], points[i]));
                }
            }
        }
        return segments;
    }

    private static Geometry overlay(Geometry a, Geometry b, int operation) {
        try {
            return OverlayNGRobust.overlay(a, b, operation);
        } catch (TopologyException e) {
            return onGrid(a, b, operation);
        }
    }

    /** Edges that coincide to the last digit can leave an overlay's result invalid, and then the next one fails. */
    private static Geometry onGrid(Geometry a, Geometry b, int operation) {
        return OverlayNG.overlay(GeometryFixer.fix(a), GeometryFixer.fix(b), operation, new PrecisionModel(1e6));
    }

    private static Geometry areasOf(Geometry shape) {
        List<Polygon> areas = polygons(shape);
        return areas.isEmpty() ? empty() : FACTORY.buildGeometry(areas);
    }

    private static Geometry linesOf(Geometry shape) {
        return FACTORY.createMultiLineString(lines(shape).toArray(LineString[]::new));
    }

    private static <T extends Geometry> List<T> parts(Geometry shape, Class<T> type) {
        List<T> parts = new ArrayList<>();
        shape.apply((GeometryFilter) part -> {
            if (type.isInstance(part) && !part.isEmpty()) {
                parts.add(type.cast(part));
            }
        });
        return parts;
    }
}
