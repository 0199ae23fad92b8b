package org.slabcheck.ifc.shape;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Bounds along the axes. */
record Box(Vec min, Vec max) {
    static Box around(List<Vec> points) {
        Box box = new Box(points.get(0), points.get(0));
        for (Vec point : points) {
            box = box.with(new Box(point, point));
        }
        return box;
    }

    Box with(Box other) {
        return new Box(
                new Vec(
                        Math.min(min.x(), other.min.x()),
                        Math.min(min.y(), other.min.y()),
                        Math.min(min.z(), other.min.z())),
                new Vec(
                        Math.max(max.x(), other.max.x()),
                        Math.max(max.y(), other.max.y()),
                        Math.max(max.z(), other.max.z())));
    }

    Vec centre() {
        return min.plus(max).times(0.5);
    }

    double diagonal() {
        return min.distance(max);
    }

    Envelope inPlan() {
        return new Envelope(min.x(), max.x(), min.y(), max.y());
    }
}
