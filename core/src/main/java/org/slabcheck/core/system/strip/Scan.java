package org.slabcheck.core.system.strip;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.plan.Plan;

/** An area that is cut by lines of constant y. */
final class Scan {
    private final List<LineSegment> edges;
    private final Envelope bounds;

    Scan(Geometry area) {
        edges = Plan.segments(area);
        bounds = area.getEnvelopeInternal();
    }

    /** Where the line enters and leaves, in pairs and rising. */
    double[] at(double y) {
        if (y < bounds.getMinY() || y > bounds.getMaxY()) {
            return new double[0];
        }
        return edges.stream()
                .filter(edge -> (edge.p0.y > y) != (edge.p1.y > y))
                .mapToDouble(edge -> crossing(edge, y))
                .sorted()
                .toArray();
    }

    static double crossing(LineSegment edge, double y) {
        return edge.p0.x + (edge.p1.x - edge.p0.x) * (y - edge.p0.y) / (edge.p1.y - edge.p0.y);
    }

    static boolean inside(double[] crossings, double x) {
        int place = Arrays.binarySearch(crossings, x);
        return place >= 0 || (-place - 1) % 2 == 1;
    }
}
