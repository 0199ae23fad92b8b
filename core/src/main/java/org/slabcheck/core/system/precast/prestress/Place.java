package org.slabcheck.core.system.precast.prestress;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * One section along a unit, in mm.
 *
 * @param toEnd the distance to the nearer end of the unit
 * @param bonds its strands, by their distance to the nearest end or cut
 */
public record Place(Profile profile, double width, double toEnd, List<Bond> bonds) {
    /** A share of the unit's strands, and the length over which they are bonded. It is nil for cut strands. */
    public record Bond(double share, double length) {}

    /** The share of the full force that the strands have here, if it builds up evenly over the given length. */
    public double developed(double length) {
        return mean(bonded -> Math.min(1, bonded / length));
    }

    /** The share of the strands that are not cut here. */
    public double uncut() {
        return mean(bonded -> bonded > 0 ? 1 : 0);
    }

    /** A function of the bonded length, averaged over the strands. */
    double mean(DoubleUnaryOperator value) {
        double sum = 0;
        for (Bond bond : bonds) {
            sum += bond.share * value.applyAsDouble(bond.length);
        }
        return sum;
    }
}
