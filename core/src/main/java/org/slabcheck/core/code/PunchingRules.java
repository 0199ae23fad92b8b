package org.slabcheck.core.code;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.input.PunchingLinks;
import org.slabcheck.core.input.ShearLinks;

/** Punching at a column, a drop panel, the end of a wall or a concentrated load. */
public interface PunchingRules {
    /** Where the code's control perimeter lies, for a mean effective depth. */
    PunchingSite.Contour contour(double depthMm);

    /**
     * Each check that applies: punching.perimeter, punching.face, and with links punching.outer. Empty if no part of the
     * control perimeter lies in the slab.
     */
    List<Comparison> check(Joint joint, PunchingLinks links);

    /** The greatest radial spacing of links; zero for a slab that may have none. */
    double widestLinkSpacingMm(Joint joint);

    /** The least reach of links from the face. */
    double leastReachMm(double depthMm);

    /** The lightest practical grid of links with which every check holds. Empty if there is none. */
    default Optional<PunchingLinks> links(Joint joint) {
        double spacing = 25 * Math.floor(Math.min(200, widestLinkSpacingMm(joint)) / 25);
        if (spacing < 50) {
            return Optional.empty();
        }
        double d = joint.depthMm();
        double across = Math.max(spacing, 25 * Math.floor(Math.min(200, 0.75 * d) / 25));
        for (double reach = 50 * Math.ceil(leastReachMm(d) / 50); reach <= 6 * d; reach += 50) {
            for (int diameter : new int[] {8, 10, 12, 16}) {
                PunchingLinks links = new PunchingLinks(new ShearLinks.Grid(diameter, spacing, across), reach);
                if (Comparison.worst(check(joint, links)) <= 1) {
                    return Optional.of(links);
                }
            }
        }
        return Optional.empty();
    }
}
