package org.slabcheck.core.system.precast.prestress;

/** The formulas of EN 1992-1-1:2004 for pretensioned members and their joints, in N, mm and MPa. */
public final class Formulas {

    private Formulas() {}

    /** Table 3.1. */
    public static double fctm(double fck) {
        return fck <= 50 ? 0.3 * Math.pow(fck, 2.0 / 3) : 2.12 * Math.log(1 + (fck + 8) / 10);
    }

    /** Table 3.1. */
    public static double ecm(double fck) {
        return 22_000 * Math.pow((fck + 8) / 10, 0.3);
    }

    /** (3.16), with alpha_ct = 1. */
    public static double fctd(double fck, double gammaC) {
        return 0.7 * fctm(fck) / gammaC;
    }

    /** (8.15): the bond stress at release. */
    public static double transferBond(double etaP1, double eta1, double fctdAtRelease) {
        return etaP1 * eta1 * fctdAtRelease;
    }

    /** (8.16): the basic transmission length. */
    public static double transmissionLength(
            double alpha1, double alpha2, double diameter, double stressAfterRelease, double bond) {
        return alpha1 * alpha2 * diameter * stressAfterRelease / bond;
    }

    /**
     * (6.4), for a web that is not cracked in bending.
     *
     * @param shearArea I bw / S
     * @param sigmaCp the compression at the centroid, times alpha_l
     */
    public static double shearTension(double shearArea, double fctd, double sigmaCp) {
        return shearArea * Math.sqrt(fctd * fctd + sigmaCp * fctd);
    }

    /** (6.2a) and (6.2b), for a region that is cracked in bending and has no links. */
    public static double flexuralShear(double bw, double d, double asl, double fck, double sigmaCp, double gammaC) {
        double k = Math.min(2, 1 + Math.sqrt(200 / d));
        double v = 0.18 / gammaC * k * Math.cbrt(100 * Math.min(0.02, asl / (bw * d)) * fck);
        double vMin = 0.035 * k * Math.sqrt(k * fck);
        return (Math.max(v, vMin) + 0.15 * Math.min(sigmaCp, 0.2 * fck / gammaC)) * bw * d;
    }

    /** The 0.5 nu fcd of (6.5) and (6.25), at which the concrete crushes in shear. */
    public static double crushingStress(double fck, double gammaC) {
        return 0.5 * 0.6 * (1 - fck / 250) * fck / gammaC;
    }

    /** (3.29): the loss by relaxation of class 2 steel, with 2.5 % at 1000 hours. */
    static double relaxation(double stress, double fpk, double hours) {
        double mu = stress / fpk;
        return stress * 0.66 * 2.5 * Math.exp(9.1 * mu) * Math.pow(hours / 1000, 0.75 * (1 - mu)) * 1e-5;
    }

    /** (B.2) to (B.8): the final creep coefficient for a notional size h0 and an age at loading in days. */
    public static double creep(double humidity, double fck, double h0, double days) {
        double fcm = fck + 8;
        double ratio = Math.min(1, 35 / fcm);
        double humid = (1 + (1 - humidity / 100) / (0.1 * Math.cbrt(h0)) * Math.pow(ratio, 0.7)) * Math.pow(ratio, 0.2);
        return humid * 16.8 / Math.sqrt(fcm) / (0.1 + Math.pow(days, 0.2));
    }

    /** (3.8), (3.12), Table 3.3 and (B.11): the final shrinkage strain with cement of class N. */
    static double shrinkage(double humidity, double fck, double h0) {
        double drying = 0.85 * 660 * Math.exp(-0.012 * (fck + 8)) * 1.55 * (1 - Math.pow(humidity / 100, 3));
        double kh = Math.min(1, Math.max(Math.max(1.15 - 0.0015 * h0, 1.05 - 0.001 * h0), 0.825 - 0.00025 * h0));
        return (Math.max(0.7, kh) * drying + 2.5 * (fck - 10)) * 1e-6;
    }
}
