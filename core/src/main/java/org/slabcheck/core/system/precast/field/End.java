package org.slabcheck.core.system.precast.field;

import java.util.List;
import org.slabcheck.core.floor.Support;

/**
 * How one end of a unit is carried. Places are x in the field's axes, in metres.
 *
 * @param faceM where the clear span ends
 * @param centreM where the effective span ends
 * @param tipM where the unit ends
 * @param assumed whether neither the model nor the user gives the bearing length
 * @param seats none for an end that hangs on a trimmer
 * @param coverage the share of the unit's width or of its ribs that has a support under it
 * @param flexible whether it rests on a slender beam
 * @param floating whether it rests on a beam that nothing was found to carry
 * @param skew how far x moves along the support for each metre of y
 */
public record End(
        double faceM,
        double centreM,
        double tipM,
        double bearingM,
        boolean assumed,
        List<Seat> seats,
        double coverage,
        boolean flexible,
        boolean floating,
        double skew) {
    /** An equal part of an end's reaction goes to each seat. */
    public record Seat(Support support, double yM) {}

    public boolean isTrimmed() {
        return seats.isEmpty();
    }

    public double overhangM() {
        return Math.abs(tipM - centreM);
    }
}
