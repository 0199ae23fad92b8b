package org.slabcheck.core.result;

import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.SupportKind;

/**
 * An element that carries a slab.
 *
 * @param plan its footprint at the slab, in world axes and metres
 */
public record SupportResult(ElementRef element, SupportKind kind, Geometry plan) {}
