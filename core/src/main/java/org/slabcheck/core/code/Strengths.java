package org.slabcheck.core.code;

/**
 * The materials in MPa, for those who do their own mechanics. The symbols are the Eurocode's; TCVN's are in brackets.
 *
 * @param fck on cylinders, whatever the code
 * @param fcd in bending (Rb)
 * @param fctm at which a section cracks (Rbt,ser)
 * @param fctd (Rbt)
 * @param ecm (Eb)
 * @param fyd (Rs)
 * @param fywd of links (Rsw)
 * @param alphaCc already part of fcd
 */
public record Strengths(
        double fck,
        double fcd,
        double fctm,
        double fctd,
        double ecm,
        double fyk,
        double fyd,
        double fywd,
        double gammaC,
        double gammaS,
        double alphaCc) {
    public static final double STEEL_MODULUS = 200_000;
    public static final double POISSON = 0.2;
}
