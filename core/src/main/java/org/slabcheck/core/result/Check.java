package org.slabcheck.core.result;

import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Text;

/**
 * One comparison of a demand with a resistance, at the place where it is worst.
 *
 * @param id starts with its family, as in {@code bending.sagging.x}
 * @param title what is checked, in a few words: "Sagging moment along X"
 * @param resistance above zero
 * @param note whole sentences on what the resistance rests on
 */
public record Check(
        String id, Text title, String clause, double demand, double resistance, String unit, Point3 at, Text note) {
    public Check {
        if (!(demand >= 0 && Double.isFinite(demand) && resistance > 0 && Double.isFinite(resistance))) {
            throw new IllegalArgumentException(id + " compares " + demand + " with " + resistance);
        }
    }

    public double utilisation() {
        return demand / resistance;
    }

    public boolean holds() {
        return demand <= resistance;
    }
}
