package org.slabcheck.ifc.extract;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.floors.Claim;

/**
 * A slab that is to be analysed.
 *
 * @param zones of its whole body, less what other slabs of its floor already fill
 * @param otherLayersM the depth of the layers that are not concrete
 */
record Deck(Claim claim, List<Slab.Zone> zones, double otherLayersM, Inputs inputs) {

    Body body() {
        return claim.body();
    }

    Deck with(List<Slab.Zone> newZones) {
        return new Deck(claim, newZones, otherLayersM, inputs);
    }

    Geometry plan() {
        return Plan.union(zones.stream().map(Slab.Zone::area).toList());
    }

    Slab.Zone main() {
        return zones.get(0);
    }

    List<Slab.Zone> concrete() {
        return zones.stream()
                .filter(zone -> zone.thicknessM() > otherLayersM + 0.001)
                .map(zone -> new Slab.Zone(zone.area(), SlabShape.tidy(zone.thicknessM() - otherLayersM), zone.topM()))
                .toList();
    }
}
