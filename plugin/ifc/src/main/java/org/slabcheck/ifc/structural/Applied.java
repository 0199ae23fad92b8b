package org.slabcheck.ifc.structural;

import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;

/**
 * A structural action in one load case.
 *
 * @param where in plan: an area, a line or a point
 * @param intensity downward, in kN/m2, kN/m or kN of that plan
 * @param whole false if it also has a moment, which is not in the intensity
 * @param itemId the member or connection that it is applied to, or 0
 */
public record Applied(
        int id,
        Cases.Case loadCase,
        Geometry where,
        double intensity,
        boolean whole,
        double lowM,
        double highM,
        int itemId) {
    public double totalKn() {
        return new Load(where, intensity, Action.PERMANENT).totalKn();
    }
}
