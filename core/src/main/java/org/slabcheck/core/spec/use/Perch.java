package org.slabcheck.core.spec.use;

import org.slabcheck.core.floor.Feature;
import org.slabcheck.core.floor.Load;

/**
 * A column, or a stretch of a wall, that stands on a slab or on one of its beams with nothing under it.
 *
 *
 * @param ownWeight along a wall's line or over a column's foot; this load is already among those that stand on the slab
 * @param share of all that the member carries
 * @param relievable whether it could reach supports without the slab: as a deep beam or an arch, or across a small offset
 */
public record Perch(Upright member, Load ownWeight, double share, boolean relievable) implements Feature {}
