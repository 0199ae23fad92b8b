package org.slabcheck.core.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.math.Vector2D;

/**
 * Plan axes that belong to a shape and turn with it. Work done in them does not depend on where a building stands,
 * how it is turned, or which unit it was drawn in.
 */
public record Frame(double originX, double originY, double angleRad) {
    public static final Frame IDENTITY = new Frame(0, 0, 0);

    private static final double STEPS_PER_M = 1e4;
    private static final double QUARTER = Math.PI / 2;
    private static final double PARALLEL_RAD = 1e-3;

    /** X runs along the shape's longer side, from the end that is nearer to its centroid. */
    public static Frame of(Geometry shape, double hintRad) {
        Coordinate centre = shape.getCentroid().getCoordinate();
        double angle = edgeDirection(shape, hintRad);
        Envelope box = new Frame(centre.x, centre.y, angle).toLocal(shape).getEnvelopeInternal();
        if (box.getHeight() > box.getWidth() + 0.001) {
            angle += QUARTER;
            box = new Frame(centre.x, centre.y, angle).toLocal(shape).getEnvelopeInternal();
        }
        Coordinate middle = box.centre();
        if ((Math.abs(middle.x) > 0.001 ? middle.x : middle.y) < -0.001) {
            angle += Math.PI;
        }
        Frame turned = new Frame(centre.x, centre.y, angle);
        Envelope exact = new Envelope();
        for (Coordinate corner : shape.getCoordinates()) {
            exact.expandToInclude(turned.exactlyLocal(corner));
        }
        Coordinate origin = turned.toWorld(new Coordinate(exact.getMinX(), exact.getMinY()));
        return new Frame(origin.x, origin.y, angle);
    }

    /**
     * Of the two square directions that most of the outline follows, the one nearer to the hint. A shape with no such
     * directions, like a circle, gets the hint.
     */
    public static double edgeDirection(Geometry shape, double hintRad) {
        List<LineSegment> edges = new ArrayList<>(Plan.segments(shape));
        edges.sort(Comparator.comparingDouble(LineSegment::getLength).reversed());
        double bestLength = shape.getLength() / 5;
        double best = hintRad;
        for (LineSegment candidate : edges.subList(0, Math.min(edges.size(), 50))) {
            double angle = candidate.angle();
            double length = edges.stream()
                    .filter(edge -> Math.abs(Math.IEEEremainder(edge.angle() - angle, QUARTER)) < PARALLEL_RAD)
                    .mapToDouble(LineSegment::getLength)
                    .sum();
            if (length > bestLength + 0.001) {
                bestLength = length;
                best = angle;
            }
        }
        return hintRad + Math.IEEEremainder(best - hintRad, QUARTER);
    }

    /** Rounds to 0.1 mm and puts the corners in a fixed order, so that equal shapes become identical. */
    public Geometry toLocal(Geometry world) {
        Geometry local = world.copy();
        // A ring may hold one Coordinate object twice, which must move only once.
        Set<Coordinate> moved = Collections.newSetFromMap(new IdentityHashMap<>());
        local.apply((CoordinateFilter) corner -> {
            if (moved.add(corner)) {
                corner.setCoordinate(toLocal(corner));
            }
        });
        local.geometryChanged();
        return (local.getDimension() == 2 && !local.isValid() ? GeometryFixer.fix(local) : local).norm();
    }

    public Coordinate toLocal(Coordinate world) {
        Coordinate local = exactlyLocal(world);
        return new Coordinate(rounded(local.x), rounded(local.y));
    }

    public Coordinate toWorld(Coordinate local) {
        return Vector2D.create(local).rotate(angleRad).translate(new Coordinate(originX, originY));
    }

    private Coordinate exactlyLocal(Coordinate world) {
        return new Vector2D(world.x - originX, world.y - originY)
                .rotate(-angleRad)
                .toCoordinate();
    }

    // The small bias keeps lengths that end in exactly 0.05 mm from falling either way.
    private static double rounded(double metres) {
        return Math.floor(metres * STEPS_PER_M + 0.513) / STEPS_PER_M;
    }
}
