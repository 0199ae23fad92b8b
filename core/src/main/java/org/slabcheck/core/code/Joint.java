package org.slabcheck.core.code;

import java.util.Optional;
import org.locationtech.jts.math.Vector2D;

/**
 * The slab at a place where it may punch, and what passes through it there.
 *
 * @param depthMm the mean effective depth of the two directions
 * @param rho the geometric mean of the two ratios of tension steel
 * @param forceKn positive, less any load that acts within the control perimeter
 * @param moment empty where it is not known, and the code's cautious allowance is then used
 */
public record Joint(
        PunchingSite site, double thicknessMm, double depthMm, double rho, double forceKn, Optional<Moment> moment) {
    /**
     * The whole moment that passes between the slab and the columns above and below, as the force times the offset of its
     * line of action from the column's centroid, along the plan's x and y. At an edge column it mostly points inward.
     */
    public record Moment(double alongXKnm, double alongYKnm) {
        public static final Moment NONE = new Moment(0, 0);
    }

    /** The offset of the force in mm along the site's own axes; zero if the moment is not known. */
    public Vector2D eccentricityMm() {
        Moment known = moment.orElse(Moment.NONE);
        return site.toOwnAxes(new Vector2D(known.alongXKnm, known.alongYKnm)).multiply(1000 / Math.max(forceKn, 1e-3));
    }
}
