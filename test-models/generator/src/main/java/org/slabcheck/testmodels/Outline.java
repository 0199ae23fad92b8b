package org.slabcheck.testmodels;

import java.util.List;
import java.util.stream.IntStream;

/** A closed shape in metres: a plan in the building's axes, or a cross-section. */
public record Outline(List<Corner> corners) {
    /** A point in plan. */
    public record Corner(double x, double y) {}

    public static Outline rectangle(double x0, double y0, double x1, double y1) {
        return polygon(x0, y0, x1, y0, x1, y1, x0, y1);
    }

    /** A regular polygon with the area of the circle. */
    public static Outline circle(double x, double y, double diameter, int sides) {
        double step = 2 * Math.PI / sides;
        double radius = diameter / 2 * StrictMath.sqrt(step / StrictMath.sin(step));
        return new Outline(IntStream.range(0, sides)
                .mapToObj(i -> new Corner(x + radius * StrictMath.cos(i * step), y + radius * StrictMath.sin(i * step)))
                .toList());
    }

    /** Corners as x, y, x, y, with the first not repeated. */
    public static Outline polygon(double... xy) {
        if (xy.length < 6 || xy.length % 2 != 0) {
            throw new IllegalArgumentException("An outline needs three or more x, y pairs");
        }
        return new Outline(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Corner(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }
}
