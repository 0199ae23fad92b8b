package org.slabcheck.core.system.deck;

import org.slabcheck.core.section.Stack;

/**
 * What the sheet within some width brings to the composite section, in N and mm.
 *
 * @param centroidMm e, above the soffit
 * @param plasticAxisMm ep, above the soffit
 * @param yieldMpa the design strength
 * @param plasticMomentNmm Mpa, a design value for the same width
 */
public record Sheet(double areaMm2, double centroidMm, double plasticAxisMm, double yieldMpa, double plasticMomentNmm) {
    public static Sheet of(Stack steel, double yieldMpa) {
        double axis = steel.plasticAxis();
        double modulus = steel.moment(1, 0) - 2 * steel.below(axis).moment(1, 0);
        return new Sheet(steel.area(), steel.centroid(), axis, yieldMpa, yieldMpa * modulus);
    }

    /** Np. */
    public double capacityN() {
        return areaMm2 * yieldMpa;
    }
}
