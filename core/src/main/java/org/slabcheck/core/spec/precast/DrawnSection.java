package org.slabcheck.core.spec.precast;

import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Feature;

/**
 * The cores or ribs of a unit as the model shows them. They run along the slab's X axis.
 *
 * @param shapeMm with x along the slab's Y axis from the edge of its plan, and y up from the soffit
 */
public record DrawnSection(Geometry shapeMm) implements Feature {}
