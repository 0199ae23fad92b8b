package org.slabcheck.core.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;

/** The centre line of a long, narrow footprint: straight, cranked or curved. */
public record CentreLine(List<LineSegment> pieces, double widthM) {
    private static final double SHORTEST_M = 0.03;

    public static CentreLine of(Geometry footprint) {
        List<LineSegment> pieces = new ArrayList<>();
        double width = 0;
        for (Polygon part : Plan.polygons(footprint.norm())) {
            Geometry box = MinimumAreaRectangle.getMinimumRectangle(part);
            CentreLine line = part.getArea() > 0.7 * box.getArea() ? ofBox(box) : ofStrip(part);
            pieces.addAll(line.pieces);
            width = Math.max(width, line.widthM);
        }
        return new CentreLine(pieces, width);
    }

    /** What is left of a line when the stretches that run beside the others, within {@code reach}, are taken away. */
    public static List<LineSegment> clearOf(LineSegment line, List<LineSegment> others, double reach) {
        Geometry rest = line.toGeometry(Plan.FACTORY);
        BufferParameters flat = new BufferParameters(1, BufferParameters.CAP_FLAT);
        for (LineSegment other : others) {
            boolean parallel = Math.abs(Math.IEEEremainder(line.angle() - other.angle(), Math.PI)) < Corners.SHARP_RAD;
            if (parallel && !rest.isEmpty() && line.distance(other) < reach) {
                Geometry beside = BufferOp.bufferOp(other.toGeometry(Plan.FACTORY), reach, flat);
                rest = Plan.lineOutside(rest, beside);
            }
        }
        return Plan.segments(rest).stream()
                .filter(piece -> piece.getLength() > SHORTEST_M)
                .toList();
    }

    public double lengthM() {
        return pieces.stream().mapToDouble(LineSegment::getLength).sum();
    }

    public Geometry geometry() {
        return Plan.FACTORY.createMultiLineString(
                pieces.stream().map(piece -> piece.toGeometry(Plan.FACTORY)).toArray(LineString[]::new));
    }

    public LineSegment longestPiece() {
        return Collections.max(pieces, Comparator.comparingDouble(LineSegment::getLength));
    }

    private static CentreLine ofBox(Geometry box) {
        List<LineSegment> sides = Plan.segments(box);
        int end = sides.get(0).getLength() < sides.get(1).getLength() ? 0 : 1;
        LineSegment axis =
                new LineSegment(sides.get(end).midPoint(), sides.get(end + 2).midPoint());
        return new CentreLine(List.of(axis), sides.get(end).getLength());
    }

    /** Moves each face half way to the face opposite. End faces look along the strip, and so find none near. */
    private static CentreLine ofStrip(Polygon strip) {
        double quarter = strip.getLength() / 4;
        double width = quarter - Math.sqrt(Math.max(0, quarter * quarter - strip.getArea()));
        List<LineSegment> faces = new ArrayList<>(Plan.segments(strip));
        faces.sort(Comparator.comparingLong(face -> -Math.round(face.getLength() * 1000)));
        List<LineSegment> pieces = new ArrayList<>();
        for (LineSegment face : faces) {
            // The area lies to the right of a normalised outline.
            LineSegment ray =
                    new LineSegment(face.pointAlongOffset(0.5, -1e-4), face.pointAlongOffset(0.5, -2 * width));
            faces.stream()
                    .map(ray::intersection)
                    .filter(Objects::nonNull)
                    .mapToDouble(face.midPoint()::distance)
                    .min()
                    .ifPresent(depth -> pieces.addAll(clearOf(face.offset(-depth / 2), pieces, 0.6 * width)));
        }
        return pieces.isEmpty()
                ? ofBox(MinimumAreaRectangle.getMinimumRectangle(strip))
                : new CentreLine(pieces, width);
    }
}
