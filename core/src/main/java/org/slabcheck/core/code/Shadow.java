package org.slabcheck.core.code;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector2D;
import org.slabcheck.core.plan.Plan;

/** The wedge between the tangents from the origin to an opening, within which a control perimeter does not count. */
final class Shadow {
    private static final int STEPS = 8;

    private Shadow() {}

    static Polygon of(Polygon opening, boolean widensSlots, double radius) {
        Coordinate[] ring = opening.getExteriorRing().getCoordinates();
        double angle = new Vector2D(ring[0]).angle();
        double least = angle;
        double most = angle;
        for (int i = 1; i < ring.length; i++) {
            angle += new Vector2D(ring[i - 1]).angleTo(new Vector2D(ring[i]));
            least = Math.min(least, angle);
            most = Math.max(most, angle);
        }
        double middle = (least + most) / 2;
        double half = Math.min(Math.max((most - least) / 2, widensSlots ? widened(ring, middle) : 0), 0.999 * Math.PI);
        double[] corners = new double[2 * STEPS + 4];
        for (int i = 0; i <= STEPS; i++) {
            double ray = middle + half * (2.0 * i / STEPS - 1);
            corners[2 * i + 2] = radius * Math.cos(ray);
            corners[2 * i + 3] = radius * Math.sin(ray);
        }
        return Plan.polygon(corners);
    }

    /** Half the angle of a width sqrt(l1 l2) at the near end of an opening that is longer (l1) than wide (l2). */
    private static double widened(Coordinate[] ring, double towardRad) {
        Envelope box = new Envelope();
        Arrays.stream(ring)
                .forEach(corner -> box.expandToInclude(
                        new Vector2D(corner).rotate(-towardRad).toCoordinate()));
        return box.getWidth() > box.getHeight() && box.getMinX() > 0
                ? Math.atan2(Math.sqrt(box.getArea()) / 2, box.getMinX())
                : 0;
    }
}
