package org.slabcheck.check.output.bcf;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.SlabGeometry;

/** A perspective camera in the model's world axes, in metres. It looks north and down, as the snapshot does. */
record Camera(Point3 eye, Point3 direction, Point3 up) {
    static final int FIELD_OF_VIEW_DEG = 60;

    private static final double TILT = Math.toRadians(55);
    private static final Point3 DIRECTION = new Point3(0, StrictMath.cos(TILT), -StrictMath.sin(TILT));
    private static final Point3 UP = new Point3(0, StrictMath.sin(TILT), StrictMath.cos(TILT));
    private static final double HALF_WIDTH = StrictMath.tan(Math.toRadians(FIELD_OF_VIEW_DEG / 2.0));

    /** Viewers differ on which way the angle is measured. A wide window that takes it as horizontal shows least. */
    private static final double HALF_HEIGHT = HALF_WIDTH * 9 / 16;

    private static final double MARGIN = 1.15;
    private static final double LEAST_DISTANCE_M = 2;

    /** A camera that sees all of the bodies and aims at the spot or else their middle. None if they have no extent. */
    static Optional<Camera> fitting(List<SlabGeometry> bodies, Optional<Point3> spot) {
        Envelope plan = new Envelope();
        bodies.forEach(body -> plan.expandToInclude(body.plan().getEnvelopeInternal()));
        double bottom = bodies.stream().mapToDouble(SlabGeometry::bottomM).min().orElse(0);
        double top = bodies.stream().mapToDouble(SlabGeometry::topM).max().orElse(0);
        if (plan.isNull() || !Double.isFinite(plan.getDiameter() + top - bottom)) {
            return Optional.empty();
        }
        Coordinate centre = plan.centre();
        return Optional.of(aiming(spot.orElse(new Point3(centre.x, centre.y, (bottom + top) / 2)), plan, bottom, top));
    }

    /** A camera that sees a level square of the given side. */
    static Camera around(Point3 spot, double sideM) {
        Envelope plan = new Envelope(new Coordinate(spot.x(), spot.y()));
        plan.expandBy(sideM / 2);
        return aiming(spot, plan, spot.z(), spot.z());
    }

    private static Camera aiming(Point3 target, Envelope plan, double bottom, double top) {
        double aside = Math.max(plan.getMaxX() - target.x(), target.x() - plan.getMinX());
        double distance = LEAST_DISTANCE_M;
        for (double y : List.of(plan.getMinY() - target.y(), plan.getMaxY() - target.y())) {
            for (double z : List.of(bottom - target.z(), top - target.z())) {
                double ahead = y * DIRECTION.y() + z * DIRECTION.z();
                double above = Math.abs(y * UP.y() + z * UP.z());
                distance = Math.max(distance, MARGIN * Math.max(aside / HALF_WIDTH, above / HALF_HEIGHT) - ahead);
            }
        }
        Point3 eye =
                new Point3(target.x(), target.y() - distance * DIRECTION.y(), target.z() - distance * DIRECTION.z());
        return new Camera(eye, DIRECTION, UP);
    }
}
