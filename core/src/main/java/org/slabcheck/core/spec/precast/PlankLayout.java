package org.slabcheck.core.spec.precast;

import java.util.List;
import org.slabcheck.core.floor.Feature;

/**
 * How the precast parts under a topping lie.
 *
 * @param spansRad the direction of each plank that is drawn, in the world's axes
 * @param joists whether they are joists with blocks between them
 */
public record PlankLayout(List<Double> spansRad, boolean joists) implements Feature {}
