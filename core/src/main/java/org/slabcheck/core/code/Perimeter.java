package org.slabcheck.core.code;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/**
 * The part of a control perimeter that resists, in mm about the centroid of the loaded area and along its own axes.
 *
 * @param uncutMm the length before openings took their part
 */
public record Perimeter(List<LineSegment> segments, double uncutMm, Position position) {
    /** How much slab surrounds the loaded area. */
    public enum Position {
        INNER,
        EDGE,
        CORNER
    }

    public double lengthMm() {
        return sum(segment -> 1);
    }

    public Vector2D centroid() {
        double length = lengthMm();
        return new Vector2D(
                sum(segment -> segment.midPoint().x) / length, sum(segment -> segment.midPoint().y) / length);
    }

    /** The integral of the distance from the centroid, along a unit direction, in mm2: W1 of EN 1992-1-1 (6.40). */
    public double plasticModulusMm2(Vector2D direction) {
        double centre = centroid().dot(direction);
        return sum(segment -> {
            double a = new Vector2D(segment.p0).dot(direction) - centre;
            double b = new Vector2D(segment.p1).dot(direction) - centre;
            return a * b >= 0 ? Math.abs(a + b) / 2 : (a * a + b * b) / (2 * Math.abs(a - b));
        });
    }

    /** The second moment over the farthest distance, along a unit direction, in mm2: Wb of TCVN 5574 (134). */
    public double elasticModulusMm2(Vector2D direction) {
        double centre = centroid().dot(direction);
        double inertia = sum(segment -> {
            double a = new Vector2D(segment.p0).dot(direction) - centre;
            double b = new Vector2D(segment.p1).dot(direction) - centre;
            return (a * a + a * b + b * b) / 3;
        });
        double farthest = segments.stream()
                .flatMap(segment -> Stream.of(segment.p0, segment.p1))
                .mapToDouble(end -> Math.abs(new Vector2D(end).dot(direction) - centre))
                .max()
                .orElse(0);
        return inertia / Math.max(1, farthest);
    }

    private double sum(ToDoubleFunction<LineSegment> meanValue) {
        double sum = 0;
        for (LineSegment segment : segments) {
            double dx = segment.p1.x - segment.p0.x;
            double dy = segment.p1.y - segment.p0.y;
            sum += Math.sqrt(dx * dx + dy * dy) * meanValue.applyAsDouble(segment);
        }
        return sum;
    }
}
