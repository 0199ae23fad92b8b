package org.slabcheck.api;

/** A place in plan, in metres. */
public record Point(double xM, double yM) {
    /** Throws {@link IllegalArgumentException} for a coordinate that is no number, or over 10,000 km. */
    public Point {
        if (!(Math.abs(xM) <= 1e7 && Math.abs(yM) <= 1e7)) {
            throw Limits.outside("xM, yM", -1e7, 1e7, xM + ", " + yM);
        }
    }
}
