package org.slabcheck.api;

import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** Turns a caller's numbers into shapes, and refuses those that describe nothing. */
final class Limits {
    private static final Catalog TEXT = Catalog.of(Limits.class);
    private static final double SHORTEST_M = 0.01;
    private static final double HEAVIEST = 1e5;

    private Limits() {}

    /** The upper limits catch a size given in millimetres. */
    static double size(String name, double metres, double most) {
        return within(name, metres, SHORTEST_M, most);
    }

    static double load(String name, double value) {
        return within(name, value, 0, HEAVIEST);
    }

    static Geometry area(List<Point> corners) {
        Geometry area = corners.size() < 3
                ? Plan.empty()
                : Plan.polygon(corners.stream()
                        .flatMapToDouble(corner -> DoubleStream.of(corner.xM(), corner.yM()))
                        .toArray());
        if (!area.isValid() || area.getArea() < SHORTEST_M * SHORTEST_M) {
            throw refusal(TEXT.text("noArea"));
        }
        return area;
    }

    static Geometry line(Point from, Point to) {
        Geometry line = Plan.line(from.xM(), from.yM(), to.xM(), to.yM());
        if (line.getLength() < SHORTEST_M) {
            throw refusal(TEXT.text("noLength"));
        }
        return line;
    }

    static Geometry strip(Point from, Point to, double widthM) {
        return BufferOp.bufferOp(line(from, to), widthM / 2, new BufferParameters(1, BufferParameters.CAP_FLAT));
    }

    static IllegalArgumentException outside(String name, double least, double most, String value) {
        return refusal(TEXT.text("outside", name, least, most, value));
    }

    static IllegalArgumentException refusal(Text reason) {
        return new IllegalArgumentException(reason.toString());
    }

    private static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw outside(name, least, most, Double.toString(value));
        }
        return value;
    }
}
