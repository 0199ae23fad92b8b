package org.slabcheck.core.analysis.cut;

/**
 * What the design sections need to know of one zone. Lengths are in metres.
 *
 * @param webShare the share of a vertical cut that is concrete at mid-depth: 1 for a solid slab
 * @param leastStripM no value is averaged over less than this, such as the spacing of ribs
 */
public record ZoneSection(double thicknessM, double webShare, double leastStripM) {
    boolean isLike(ZoneSection other) {
        return Math.abs(thicknessM - other.thicknessM) < 0.005 && Math.abs(webShare - other.webShare) < 0.01;
    }
}
