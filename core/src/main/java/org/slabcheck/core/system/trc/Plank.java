package org.slabcheck.core.system.trc;

import org.slabcheck.core.section.Band;
import org.slabcheck.core.section.Stack;

/**
 * One module of a precast plank of fine concrete: a flange with one dovetail rib on it. Lengths are in mm.
 *
 * @param ribWidthMm at the rib's top
 * @param undercutMm by how much each side of the rib's root lies inside its top
 * @param coreWidthMm of a rectangular void in the rib, standing on the flange; 0 for a solid rib
 */
public record Plank(
        double moduleMm,
        double flangeMm,
        double ribWidthMm,
        double ribHeightMm,
        double undercutMm,
        double coreWidthMm,
        double coreHeightMm) {
    public double heightMm() {
        return flangeMm + ribHeightMm;
    }

    public Stack fineConcrete() {
        Band rib = new Band(flangeMm, heightMm(), rootMm(), ribWidthMm);
        Band core = Band.rectangle(flangeMm, flangeMm + coreHeightMm, -coreWidthMm);
        return Stack.of(Band.rectangle(0, flangeMm, moduleMm), rib, core);
    }

    /** What is cast beside and above the rib, in a slab of the given overall depth. */
    Stack castConcrete(double depthMm) {
        return Stack.of(
                new Band(flangeMm, heightMm(), moduleMm - rootMm(), moduleMm - ribWidthMm),
                Band.rectangle(heightMm(), depthMm, moduleMm));
    }

    /** The sagging moment in N mm at which the soffit reaches the tensile strength. */
    public double saggingCrackNmm(double tensileMpa) {
        Stack section = fineConcrete();
        return tensileMpa * section.inertia() / section.centroid();
    }

    /** The hogging moment in N mm at which the rib's top reaches the tensile strength. */
    public double hoggingCrackNmm(double tensileMpa) {
        Stack section = fineConcrete();
        return tensileMpa * section.inertia() / (heightMm() - section.centroid());
    }

    double rootMm() {
        return ribWidthMm - 2 * undercutMm;
    }
}
