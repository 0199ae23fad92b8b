package org.slabcheck.core.code;

/**
 * A floor as the fire tables see it, in mm.
 *
 * @param thicknessMm of the slab, or of the flange above ribs
 * @param axisMm from the soffit to the axis of the lowest bars
 * @param continuous over at least one support, with top bars there
 * @param aspect the longer span over the shorter, for a slab held on four edges
 */
public record FireMember(
        Kind kind, double thicknessMm, double axisMm, boolean continuous, double aspect, double ribMm) {
    /** Which table applies. */
    public enum Kind {
        SLAB,
        FLAT,
        RIBBED,
        WAFFLE
    }

    public static FireMember oneWay(double thicknessMm, double axisMm, boolean continuous) {
        return twoWay(thicknessMm, axisMm, continuous, Double.POSITIVE_INFINITY);
    }

    public static FireMember twoWay(double thicknessMm, double axisMm, boolean continuous, double aspect) {
        return new FireMember(Kind.SLAB, thicknessMm, axisMm, continuous, aspect, 0);
    }

    public static FireMember flat(double thicknessMm, double axisMm) {
        return new FireMember(Kind.FLAT, thicknessMm, axisMm, true, 1, 0);
    }

    /** The axis distance is that of the ribs' bars, and the width that of a rib at their level. */
    public static FireMember ribs(boolean twoWay, double flangeMm, double ribMm, double axisMm, boolean continuous) {
        return new FireMember(twoWay ? Kind.WAFFLE : Kind.RIBBED, flangeMm, axisMm, continuous, 1, ribMm);
    }
}
