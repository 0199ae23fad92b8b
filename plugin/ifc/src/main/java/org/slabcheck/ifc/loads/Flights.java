package org.slabcheck.ifc.loads;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.shape.Solid;

/** Finds the concrete stairs that may rest on a slab. A model does not say which way they span, so they are only named. */
final class Flights {
    /** An end this near to the slab, in metres, may bear on it, and one this near to a support bears on that. */
    private static final double NEAR_M = 0.3;

    private Flights() {}

    static List<String> on(Slab slab, Floor floor, Building building) {
        Geometry plan = slab.plan();
        Slab.Zone zone = slab.zones().get(0);
        return Stream.of("IfcStairFlight", "IfcStair")
                .flatMap(kind -> building.all(kind).near(plan.getEnvelopeInternal(), NEAR_M).stream())
                .filter(flight -> flight.material() == Material.CONCRETE)
                .filter(flight -> {
                    Geometry end = endAt(flight, zone);
                    return !end.isEmpty()
                            && plan.isWithinDistance(end, NEAR_M)
                            && floor.supports().stream()
                                    .noneMatch(
                                            support -> support.footprint().isWithinDistance(end.getCentroid(), NEAR_M));
                })
                .map(flight -> flight.ref().label())
                .toList();
    }

    /** Its foot or its head in plan, if that is at the slab's level. */
    private static Geometry endAt(Body flight, Slab.Zone zone) {
        Solid solid = flight.solid();
        double low = zone.topM() - zone.thicknessM() - Floor.CONTACT_M;
        double high = zone.topM() + NEAR_M;
        if (solid.bottom() > low && solid.bottom() < high) {
            return solid.footprint(solid.bottom(), solid.bottom() + 0.1);
        }
        return solid.top() > low && solid.top() < high ? solid.footprint(solid.top() - 0.1, solid.top()) : Plan.empty();
    }
}
