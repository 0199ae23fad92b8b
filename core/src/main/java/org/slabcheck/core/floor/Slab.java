package org.slabcheck.core.floor;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.plan.Plan;

/**
 * One slab of a floor, in world axes and metres.
 *
 * @param zones its concrete; they overlap neither each other nor those of the floor's other slabs
 * @param xAxisRad the direction of its X bars
 * @param standing what stands on it
 * @param measured the values taken from the model's geometry, to be listed with the inputs
 * @param missing what is known to act on it and is not among the loads
 */
public record Slab(
        ElementRef element,
        List<Zone> zones,
        double xAxisRad,
        Inputs inputs,
        List<Load> standing,
        List<Input> measured,
        List<MissingCheck> missing) {

    /** An area of one thickness. */
    public record Zone(Geometry area, double thicknessM, double topM) {}

    public Geometry plan() {
        return Plan.union(zones.stream().map(Zone::area).toList());
    }
}
