package org.slabcheck.core.system;

import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Load;

/**
 * What a floor puts on one wall, column or beam with everything loaded.
 *
 * @param load characteristic, in world axes; at a point, or along a line of the support
 */
public record Reaction(ElementRef support, Load load) {}
