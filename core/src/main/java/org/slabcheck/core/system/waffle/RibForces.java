package org.slabcheck.core.system.waffle;

/**
 * What an elastic analysis gives for the middle rib of each direction. Forces are per rib, not per metre.
 *
 * @param deflectionM at the centre: short-term and uncracked
 */
public record RibForces(OneWay x, OneWay y, double deflectionM) {
    /**
     * The forces in the ribs of one direction.
     *
     * @param peakKnm the greatest moment along the middle rib, which in a long panel is not at the centre
     * @param shearKn at its end
     * @param torqueKnm the greatest in any rib, near the corners
     */
    public record OneWay(double centreKnm, double peakKnm, double shearKn, double torqueKnm) {}
}
