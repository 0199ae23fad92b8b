package org.slabcheck.core.code.en;

/** The properties of EN 1992-1-1 Table 3.1 and the stress block of 3.1.7(3), in MPa, for fck from 12 to 90. */
record Concrete(double fck) {
    double fcm() {
        return fck + 8;
    }

    double fctm() {
        return fck <= 50 ? 0.3 * Math.pow(fck, 2.0 / 3) : 2.12 * Math.log(1 + fcm() / 10);
    }

    double ecm() {
        return 22_000 * Math.pow(fcm() / 10, 0.3);
    }

    /** The block's depth over that of the neutral axis, (3.19) and (3.20). */
    double lambda() {
        return 0.8 - Math.max(0, fck - 50) / 400;
    }

    /** The block's stress over fcd, (3.21) and (3.22). */
    double eta() {
        return 1 - Math.max(0, fck - 50) / 200;
    }

    double ultimateStrain() {
        return fck <= 50 ? 0.0035 : 0.0026 + 0.035 * Math.pow((90 - fck) / 100, 4);
    }

    /** The strength of concrete cracked in shear over fcd, (6.6N). */
    double nu() {
        return 0.6 * (1 - fck / 250);
    }
}
