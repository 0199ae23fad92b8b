package org.slabcheck.check.output.report;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;

/** Maps a drawing, with y up, to whole units of an SVG, with y down. */
final class Viewport {
    private final double left;
    private final double top;
    private final double scale;
    private final long width;
    private final long height;

    /** The subject is as large as fits into {@code width} by {@code mostHeight}, less a margin, and centred. */
    Viewport(Envelope subject, long width, long mostHeight, long margin) {
        double across = Math.max(subject.getWidth(), 1e-3);
        double up = Math.max(subject.getHeight(), 1e-3);
        scale = Math.min((width - 2 * margin) / across, (mostHeight - 2 * margin) / up);
        this.width = width;
        height = Math.round(up * scale) + 2 * margin;
        left = subject.getMinX() - (width / scale - across) / 2;
        top = subject.getMaxY() + margin / scale;
    }

    double scale() {
        return scale;
    }

    long width() {
        return width;
    }

    long height() {
        return height;
    }

    long x(double x) {
        return Math.round((x - left) * scale);
    }

    long y(double y) {
        return Math.round((top - y) * scale);
    }

    View at(double x, double y) {
        return new View().with("x", x(x)).with("y", y(y));
    }

    /** The data of an SVG path. A point is a stroke of no length, which a round cap shows. */
    String path(Geometry shape) {
        StringBuilder path = new StringBuilder();
        shape.apply((GeometryComponentFilter) part -> {
            if (part instanceof LineString || part instanceof Point) {
                trace(part.getCoordinates(), path);
                path.append(part instanceof LinearRing && !part.isEmpty() ? "z" : "");
            }
        });
        return path.toString();
    }

    private void trace(Coordinate[] points, StringBuilder path) {
        if (points.length == 0) {
            return;
        }
        long x = x(points[0].x);
        long y = y(points[0].y);
        path.append('M').append(x).append(' ').append(y).append("l0 0");
        for (Coordinate point : points) {
            long dx = x(point.x) - x;
            long dy = y(point.y) - y;
            if (dx != 0 || dy != 0) {
                path.append(' ').append(dx).append(' ').append(dy);
                x += dx;
                y += dy;
            }
        }
    }

    /** The largest of 1, 2 or 5 times a power of ten that is at most the given value. */
    static double roundBelow(double most) {
        double power = Math.pow(10, Math.floor(Math.log10(most)));
        return power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    }
}
