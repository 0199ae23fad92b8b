package org.slabcheck.core.system.strip;

import java.util.List;
import org.slabcheck.core.plan.Point3;

/**
 * One span or overhang of a strip.
 *
 * @param lengthM between the centres of its supports
 * @param stations those that lie in one panel
 */
public record Bay(Kind kind, double lengthM, List<Station> stations, List<Bearing> bearings) {
    /** How a bay is held. */
    public enum Kind {
        SIMPLE,
        END,
        INNER,
        CANTILEVER
    }

    /**
     * An end of a bay.
     *
     * @param overlapM how much of the seat the model's slab covers
     * @param passesOver whether the slab goes on into another span beyond the seat
     * @param upliftKn per metre, with which the seat must hold the strip down against a cantilever
     */
    public record Bearing(Seat seat, double overlapM, boolean passesOver, double upliftKn, Point3 at) {}

    /** The stub beyond an edge support, which is too short to deflect or to be worth a check of its own. */
    public boolean isLip() {
        return kind == Kind.CANTILEVER && stations.stream().allMatch(station -> station.clearM() <= Strip.LIP_M);
    }

    /**
     * The sagging moment per metre's width from a unit force at a station, with no help from the other spans. In a
     * cantilever it is the hogging moment from a force at the tip.
     */
    public double pointMoment(Panel panel, Station station) {
        double a = station.offsetM();
        return kind == Kind.CANTILEVER
                ? (lengthM - a) / (panel.loadedWidthM() + lengthM)
                : a * (1 - a / lengthM) / Placing.sharingWidth(panel, a, lengthM, kind == Kind.INNER ? 1.33 : 2);
    }

    /** The shear per metre's width from a unit force at a station, on the side of the nearer support. */
    public double pointShear(Panel panel, Station station) {
        double a = station.offsetM();
        return kind == Kind.CANTILEVER
                ? 1 / (panel.loadedWidthM() + a)
                : Math.max(a, lengthM - a) / lengthM / Placing.sharingWidth(panel, a, lengthM, 1);
    }
}
