package org.slabcheck.core.spec.voided;

import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Feature;

/**
 * The voids or coffers that the model shows in a slab.
 *
 * @param area that they and their ribs cover, in world axes and metres; the rest of the slab is solid
 * @param cells the typical one, with X along the slab's X axis
 * @param volumeM3 of all of them
 */
public record VoidField(Geometry area, Cells cells, double volumeM3) implements Feature {}
