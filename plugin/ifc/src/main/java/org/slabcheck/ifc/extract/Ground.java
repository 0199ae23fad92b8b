package org.slabcheck.ifc.extract;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.shape.Solid;

/** Tells a slab on the ground from a suspended one, where neither its type nor its name does. */
record Ground(Building building) {
    /** No slab cantilevers further than this beyond its supports, in metres, with the building standing on it. */
    private static final double LONGEST_CANTILEVER_M = 3.5;

    /** The building stands on it, no floor is under it, and supports carry none or only one side of it. */
    boolean carries(Deck deck) {
        Solid solid = deck.body().solid();
        Geometry plan = solid.plan();
        boolean floorBelow = building.slabsNear(plan).stream()
                .filter(other -> other.solid().top() < solid.bottom() - Head.STOREY_M)
                .anyMatch(other -> Plan.intersection(other.solid().plan(), plan).getArea() > 0.3 * plan.getArea());
        boolean builtOn = building.uprights().near(deck.body().bounds(), 0).stream()
                .map(Body::solid)
                .filter(upright ->
                        upright.bottom() > solid.bottom() - Head.STOREY_M && upright.bottom() < solid.top() + 0.5)
                .anyMatch(upright -> upright.top() > solid.top() + Head.STOREY_M
                        && upright.plan().intersects(plan));
        if (floorBelow || !builtOn) {
            return false;
        }
        List<Geometry> supports = SupportFinder.of(List.of(deck), building).stream()
                .map(Support::footprint)
                .toList();
        Geometry base = Plan.FACTORY.buildGeometry(supports).convexHull();
        return base.isEmpty()
                || Arrays.stream(plan.getCoordinates())
                        .anyMatch(corner -> base.distance(Plan.point(corner)) > LONGEST_CANTILEVER_M);
    }
}
