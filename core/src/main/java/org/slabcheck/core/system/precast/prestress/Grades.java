package org.slabcheck.core.system.precast.prestress;

/**
 * The strengths of a unit in MPa, and their partial factors.
 *
 * @param fckRelease when the strands are released
 * @param jacking the stress in the strands before that
 * @param humidity of the air in service, in per cent
 */
public record Grades(
        double fck,
        double fckRelease,
        double fpk,
        double jacking,
        double gammaC,
        double gammaS,
        double alphaCc,
        double humidity) {
    static final double STRAND_MODULUS = 195_000;

    /** With the 0.1 % proof stress at 0.86 of the strength, as for class Y1860. */
    public double fpd() {
        return 0.86 * fpk / gammaS;
    }

    public double fctm() {
        return Formulas.fctm(fck);
    }

    public double fctd() {
        return Formulas.fctd(fck, gammaC);
    }

    /** EN 1992-1-1 (3.4), with the age told by the strength. */
    public double fctmRelease() {
        return maturity() * fctm();
    }

    /** (3.5). */
    double ecmRelease() {
        return Math.pow(maturity(), 0.3) * Formulas.ecm(fck);
    }

    /** The stress of the rectangular block in a concrete of the given strength, 3.1.7(3). */
    double blockStress(double strength) {
        return (1 - Math.max(0, strength - 50) / 200) * alphaCc * strength / gammaC;
    }

    private double maturity() {
        return Math.min(1, (fckRelease + 8) / (fck + 8));
    }
}
