package org.slabcheck.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.step.Entity;

/** Plan operations that the shapes share. */
final class Outlines {
    private static final Catalog TEXT = Catalog.of(Outlines.class);
    private static final double COLLINEAR = 1e-7;
    private static final double REPAIRABLE_AREA = 1e-3;

    private Outlines() {}

    static Coordinate[] closed(List<Vec> ring, Function<Vec, Coordinate> flatten) {
        Coordinate[] coordinates = new Coordinate[ring.size() + 1];
        Arrays.setAll(coordinates, i -> flatten.apply(ring.get(i % ring.size())));
        return coordinates;
    }

    /** The area inside a ring. Spikes and keyholes are mended; a ring that truly crosses itself is refused. */
    static Geometry enclosed(List<Vec> points, Entity source) {
        List<Vec> ring = new ArrayList<>();
        for (Vec point : points) {
            if (ring.isEmpty() || point.distance(ring.get(ring.size() - 1)) > Solid.TOLERANCE) {
                ring.add(point);
            }
        }
        if (ring.size() > 1 && ring.get(0).distance(ring.get(ring.size() - 1)) <= Solid.TOLERANCE) {
            ring.remove(ring.size() - 1);
        }
        if (ring.size() >= 3) {
            Polygon polygon = Plan.FACTORY.createPolygon(closed(ring, Vec::inPlan));
            if (polygon.isValid()) {
                return polygon;
            }
            Arrangement.requireFewCrossings(Plan.segments(polygon));
            Geometry mended = GeometryFixer.fix(polygon);
            if (Math.abs(mended.getArea() - polygon.getArea()) < REPAIRABLE_AREA * mended.getArea()) {
                return mended;
            }
        }
        throw source.fault(TEXT.text("selfCrossing"));
    }

    /** Without the points that merely divide a straight edge. */
    static Geometry simplified(Geometry area) {
        if (area.getNumPoints() <= 5) {
            return area;
        }
        Geometry simple = TopologyPreservingSimplifier.simplify(area, COLLINEAR);
        return simple.getNumPoints() < area.getNumPoints() && simple.isValid() ? simple : area;
    }

    /** Where a height is zero, across some bounds and a little beyond. */
    static Optional<LineSegment> zeroLine(Plane height, Envelope bounds) {
        List<Vec> crossings = new ArrayList<>();
        walk(height, bounds, crossings::add, corner -> {});
        return crossings.size() == 2
                ? Optional.of(new LineSegment(
                        crossings.get(0).inPlan(), crossings.get(1).inPlan()))
                : Optional.empty();
    }

    /** Where a height is positive, within some bounds and a little beyond. */
    static Optional<Polygon> positiveSide(Plane height, Envelope bounds) {
        List<Vec> ring = new ArrayList<>();
        walk(height, bounds, ring::add, ring::add);
        return ring.size() < 3 ? Optional.empty() : Optional.of(Plan.FACTORY.createPolygon(closed(ring, Vec::inPlan)));
    }

    private static void walk(Plane height, Envelope bounds, Consumer<Vec> crossing, Consumer<Vec> positiveCorner) {
        Envelope around = bounds.copy();
        around.expandBy(20 * Solid.TOLERANCE);
        double[] xs = {around.getMinX(), around.getMaxX(), around.getMaxX(), around.getMinX(), around.getMinX()};
        double[] ys = {around.getMinY(), around.getMinY(), around.getMaxY(), around.getMaxY(), around.getMinY()};
        for (int i = 0; i < 4; i++) {
            Vec a = new Vec(xs[i], ys[i], height.z(xs[i], ys[i]));
            Vec b = new Vec(xs[i + 1], ys[i + 1], height.z(xs[i + 1], ys[i + 1]));
            if (a.z() > 0) {
                positiveCorner.accept(a);
            }
            if ((a.z() > 0) != (b.z() > 0)) {
                crossing.accept(a.plus(b.minus(a).times(a.z() / (a.z() - b.z()))));
            }
        }
    }
}
