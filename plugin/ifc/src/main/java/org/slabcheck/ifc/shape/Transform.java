package org.slabcheck.ifc.shape;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** An affine map, given by the images of the three axes and of the origin. */
record Transform(Vec x, Vec y, Vec z, Vec origin) {
    static final Transform IDENTITY = new Transform(Vec.X, Vec.Y, Vec.Z, Vec.ZERO);

    Vec direction(Vec v) {
        return new Vec(
                x.x() * v.x() + y.x() * v.y() + z.x() * v.z(),
                x.y() * v.x() + y.y() * v.y() + z.y() * v.z(),
                x.z() * v.x() + y.z() * v.y() + z.z() * v.z());
    }

    Vec point(Vec p) {
        return direction(p).plus(origin);
    }

    List<Vec> points(List<Vec> points) {
        return points.stream().map(this::point).toList();
    }

    /** The map that applies {@code inner} first. */
    Transform of(Transform inner) {
        return new Transform(direction(inner.x), direction(inner.y), direction(inner.z), point(inner.origin));
    }

    Geometry inPlan(Geometry shape) {
        return new AffineTransformation(x.x(), y.x(), origin.x(), x.y(), y.y(), origin.y()).transform(shape);
    }
}
