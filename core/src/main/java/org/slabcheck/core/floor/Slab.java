package org.slabcheck.core.floor;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.plan.Plan;

/**
 * One slab or precast unit of a floor, in world axes and metres.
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
        List<MissingCheck> missing,
        SystemKind system,
        List<Feature> features) {
    /** An area of one thickness. */
    public record Zone(Geometry area, double thicknessM, double topM) {}

    /** A solid slab with no features. */
    public Slab(
            ElementRef element,
            List<Zone> zones,
            double xAxisRad,
            Inputs inputs,
            List<Load> standing,
            List<Input> measured,
            List<MissingCheck> missing) {
        this(element, zones, xAxisRad, inputs, standing, measured, missing, SystemKind.SOLID, List.of());
    }

    /** This slab with more standing on it. */
    public Slab carrying(List<Load> loads, List<Input> shown, List<MissingCheck> unknown) {
        return new Slab(
                element,
                zones,
                xAxisRad,
                inputs,
                Stream.concat(standing.stream(), loads.stream()).toList(),
                Stream.concat(measured.stream(), shown.stream()).toList(),
                Stream.concat(missing.stream(), unknown.stream()).toList(),
                system,
                features);
    }

    public Geometry plan() {
        return Plan.union(zones.stream().map(Zone::area).toList());
    }

    public <T extends Feature> List<T> features(Class<T> type) {
        return features.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
