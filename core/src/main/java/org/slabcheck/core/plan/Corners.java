package org.slabcheck.core.plan;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** The sharp corners of outlines, where elastic plate theory has its singular points. */
public final class Corners {
    /** Gentler turns are taken as the facets of a curve. */
    public static final double SHARP_RAD = Math.toRadians(31);

    private Corners() {}

    public static List<Coordinate> convex(Geometry area) {
        return turning(area, -1);
    }

    public static List<Coordinate> reEntrant(Geometry area) {
        return turning(area, 1);
    }

    // Normalised rings keep the area on their right, so a left turn is re-entrant.
    private static List<Coordinate> turning(Geometry area, int leftward) {
        List<Coordinate> corners = new ArrayList<>();
        for (Polygon polygon : Plan.polygons(area.norm())) {
            for (LineString ring : Plan.lines(polygon.getBoundary())) {
                List<LineSegment> edges = Plan.segments(ring);
                for (int i = 0; i < edges.size(); i++) {
                    LineSegment next = edges.get((i + 1) % edges.size());
                    if (leftward * Angle.normalize(next.angle() - edges.get(i).angle()) > SHARP_RAD) {
                        corners.add(next.p0);
                    }
                }
            }
        }
        return corners;
    }
}
