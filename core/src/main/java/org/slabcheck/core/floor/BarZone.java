package org.slabcheck.core.floor;

import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.text.Text;

/**
 * Parallel bars that the model shows in a slab. Zones that overlap add up.
 *
 * @param area in world axes and metres
 * @param top whether they lie in the upper half of the slab
 * @param directionRad anticlockwise from the world's x axis
 * @param axisMm from the nearer face of the concrete to the bars' axis
 * @param from the entities that show them
 */
public record BarZone(
        Geometry area,
        boolean top,
        double directionRad,
        double areaMm2PerM,
        double diameterMm,
        double axisMm,
        Text from)
        implements Feature {}
