package org.slabcheck.core.system.voided;

import org.slabcheck.core.spec.voided.Rib;

/**
 * The tension in one module from elastic stresses, all of which bars are to carry. Any consistent units will do, and
 * tension is positive.
 *
 * @param flange the force in the tension flange
 * @param web the force in the part of the web that is in tension
 */
public record StressRoute(double flange, double web) {
    /** The mean of the stresses at a flange's two faces, over its area. */
    public static double flangeForce(double width, double thickness, double oneFace, double otherFace) {
        return width * thickness * (oneFace + otherFace) / 2;
    }

    /** The triangle of tension in a web whose edges have these stresses, both as magnitudes. */
    public static double webForce(double width, double height, double tension, double compression) {
        return tension <= 0 ? 0 : width * height * tension * tension / (2 * (tension + compression));
    }

    /** In N, from the stresses that a moment on one module causes in the real section. */
    static StressRoute of(Rib rib, double momentKnm, boolean top) {
        double gradient = 1e6 * momentKnm / rib.inertiaMm4();
        double face = top ? rib.depthMm() - rib.centroidMm() : rib.centroidMm();
        double flange = top ? rib.topFlangeMm() : rib.bottomFlangeMm();
        double other = top ? rib.bottomFlangeMm() : rib.topFlangeMm();
        // The web runs between the middle planes of the flanges, as in a shell model.
        double height = rib.depthMm() - (flange + other) / 2;
        double edge = face - flange / 2;
        return new StressRoute(
                flangeForce(rib.spacingMm(), flange, gradient * face, gradient * (face - flange)),
                webForce(rib.webMm(), height, gradient * edge, gradient * (height - edge)));
    }

    public double total() {
        return flange + web;
    }

    /** Zero where the module is in compression, so that only the least bars are needed. */
    public double steelArea(double steelStrength) {
        return Math.max(0, total()) / steelStrength;
    }
}
