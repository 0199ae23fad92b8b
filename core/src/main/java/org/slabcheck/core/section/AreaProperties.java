package org.slabcheck.core.section;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.plan.Plan;

/**
 * The area, centroid and second moments of a plane figure. The moments are about the centroid.
 *
 * @param xx the integral of x squared
 * @param yy the integral of y squared, which resists bending about the x axis
 */
public record AreaProperties(double area, Coordinate centroid, double xx, double yy, double xy) {
    /** By Green's theorem over the outline and its holes. */
    public static AreaProperties of(Geometry figure) {
        Coordinate centre = figure.getCentroid().getCoordinate();
        double xx = 0;
        double yy = 0;
        double xy = 0;
        // Normalised outlines run clockwise, hence the order of the cross product.
        for (LineSegment edge : Plan.segments(figure.norm())) {
            double ax = edge.p0.x - centre.x;
            double ay = edge.p0.y - centre.y;
            double bx = edge.p1.x - centre.x;
            double by = edge.p1.y - centre.y;
            double cross = bx * ay - ax * by;
            xx += cross * (ax * ax + ax * bx + bx * bx) / 12;
            yy += cross * (ay * ay + ay * by + by * by) / 12;
            xy += cross * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by) / 24;
        }
        return new AreaProperties(figure.getArea(), centre, xx, yy, xy);
    }

    /** Saint-Venant's estimate of the torsion constant, within about 10 % for compact and for thin open sections. */
    public double torsionConstant() {
        return Math.pow(area, 4) / (40 * (xx + yy));
    }
}
