package org.slabcheck.ifc.extract;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.Plan;

/** How far some supports reach under a plan. */
record Coverage(List<Support> supports) {
    /** Few slabs cantilever further than this beyond their supports, in metres. */
    static final double LONG_CANTILEVER_M = 3.5;

    Geometry hull() {
        return Plan.FACTORY
                .buildGeometry(supports.stream().map(Support::footprint).toList())
                .convexHull();
    }

    /** The greatest distance from the plan to the supports' hull; infinite if there are none. */
    double overhangM(Geometry plan) {
        Geometry hull = hull();
        return hull.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Arrays.stream(plan.convexHull().getCoordinates())
                        .mapToDouble(corner -> hull.distance(Plan.point(corner)))
                        .max()
                        .orElse(0);
    }

    /** Whether the plan would stay on them unclamped. */
    boolean balances(Geometry plan) {
        Geometry hull = hull();
        return !hull.isEmpty() && hull.intersects(plan.getCentroid());
    }

    boolean holds(Geometry plan) {
        return balances(plan) && overhangM(plan) <= LONG_CANTILEVER_M;
    }

    /** Whether no part of the plan is further from a support than half the given span. */
    boolean spansWithin(Geometry plan, double spanM) {
        Geometry reached = Plan.union(supports.stream()
                .map(support -> support.footprint().buffer(spanM / 2, 3))
                .toList());
        return Plan.difference(plan, reached).getArea() < 0.1;
    }
}
