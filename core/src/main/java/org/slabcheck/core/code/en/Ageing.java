package org.slabcheck.core.code.en;

/** Creep and shrinkage after 50 years, by EN 1992-1-1 3.1.4 and Annex B, at 20 degrees and with cement of class N. */
record Ageing(double fcm, double humidityPercent, double notionalSizeMm) {
    private static final double LIFE_DAYS = 18_263;

    /** (B.1) to (B.8). Other cements enter through the age, by (B.9). */
    double creep(double loadingAgeDays) {
        double strength = Math.min(1, 35 / fcm);
        double drying = (1 - humidityPercent / 100) / (0.1 * Math.cbrt(notionalSizeMm));
        double humidity = (1 + drying * Math.pow(strength, 0.7)) * Math.pow(strength, 0.2);
        double notional = humidity * 16.8 / Math.sqrt(fcm) / (0.1 + Math.pow(loadingAgeDays, 0.2));
        double betaH = Math.min(
                1.5 * (1 + Math.pow(0.012 * humidityPercent, 18)) * notionalSizeMm + 250 * Math.sqrt(strength),
                1500 * Math.sqrt(strength));
        double days = LIFE_DAYS - loadingAgeDays;
        return notional * Math.pow(days / (betaH + days), 0.3);
    }

    /** Drying, (3.9) with (B.11) and Table 3.3, plus autogenous, (3.12). */
    double shrinkage() {
        double basic = 0.85 * 660e-6 * Math.exp(-0.012 * fcm) * 1.55 * (1 - Math.pow(humidityPercent / 100, 3));
        double h0 = Math.max(100, Math.min(500, notionalSizeMm));
        double kh = h0 <= 200 ? 1.15 - 0.0015 * h0 : h0 <= 300 ? 1.05 - 0.001 * h0 : 0.825 - 0.00025 * h0;
        double reached = LIFE_DAYS / (LIFE_DAYS + 0.04 * Math.pow(notionalSizeMm, 1.5));
        return reached * kh * basic + 2.5e-6 * (fcm - 18);
    }
}
