package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.slabcheck.core.plan.Plan;

/** Cuts a face on a cylinder into triangles that run along its axis, as the cores of a plank need. */
final class CylinderFace {
    /** Lengths along the axis shrink by this, so that the best triangles are the long ones between equal angles. */
    private static final double SQUASH = 1e-4;

    private CylinderFace() {}

    /** Empty if its outline does not lie flat when unrolled, such as two circles with no seam between them. */
    static Optional<List<Face>> triangles(List<List<Vec>> rings, Transform axes) {
        if (rings.size() != 1) {
            return Optional.empty();
        }
        Map<Coordinate, Vec> unrolled = new HashMap<>();
        List<Coordinate> outline = new ArrayList<>();
        double angle = 0;
        for (Vec point : rings.get(0)) {
            Vec offset = point.minus(axes.origin());
            angle += Math.IEEEremainder(Math.atan2(offset.dot(axes.y()), offset.dot(axes.x())) - angle, 2 * Math.PI);
            Coordinate flat = new Coordinate(Math.rint(angle * 1e6) / 1e6 + 0.0, SQUASH * offset.dot(axes.z()) + 0.0);
            unrolled.put(flat, point);
            outline.add(flat);
        }
        outline.add(outline.get(0));
        if (outline.size() < 4) {
            return Optional.empty();
        }
        Coordinate[] corners = outline.toArray(Coordinate[]::new);
        Polygon flat = Plan.FACTORY.createPolygon(corners);
        if (!flat.isValid()) {
            return Optional.empty();
        }
        List<Face> faces = new ArrayList<>();
        for (Polygon triangle : Plan.polygons(ConstrainedDelaunayTriangulator.triangulate(flat))) {
            List<Vec> points = Arrays.stream(triangle.getCoordinates())
                    .skip(1)
                    .map(corner -> Objects.requireNonNull(unrolled.get(corner)))
                    .toList();
            boolean sameWay = Orientation.isCCW(triangle.getCoordinates()) == Orientation.isCCW(corners);
            faces.add(Face.of(sameWay ? points : Face.reversed(points)));
        }
        return Optional.of(faces);
    }
}
