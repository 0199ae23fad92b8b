package org.slabcheck.core.code.en;

import org.slabcheck.core.code.Strengths;
import org.slabcheck.core.result.Step;

/**
 * The strain and the spacing of cracks in bending, EN 1992-1-1 7.3.4, in MPa and mm.
 *
 * @param rho the steel over the effective area of concrete in tension
 * @param kt 0.4 for lasting load
 */
record CrackWidth(double stress, double rho, double fct, double modularRatio, double kt) {
    /** For bars more than 5 (c + φ/2) apart. */
    static Step farSpacing(double h, double x) {
        return Step.of("s_r,max", 1.3 * (h - x), "mm", "1.3 (h - x)", "1.3 × ({} - {})", h, x)
                .by("EN 1992-1-1 (7.14)");
    }

    Step spacing(double cover, double diameter, boolean ribbed) {
        double k1 = ribbed ? 0.8 : 1.6;
        return Step.of(
                        "s_r,max",
                        3.4 * cover + 0.425 * k1 * 0.5 * diameter / rho,
                        "mm",
                        "3.4 c + 0.425 k_1 k_2 φ / ρ_p,eff",
                        "3.4 × {} + 0.425 × {} × 0.5 × {} / {}",
                        cover,
                        k1,
                        diameter,
                        rho)
                .by("EN 1992-1-1 (7.11)");
    }

    double strain() {
        return Math.max(stress - kt * fct / rho * (1 + modularRatio * rho), 0.6 * stress) / Strengths.STEEL_MODULUS;
    }

    Step strainStep() {
        return Step.of(
                        "ε_sm - ε_cm",
                        strain(),
                        "",
                        "max(σ_s - k_t f_ct,eff (1 + α_e ρ_p,eff) / ρ_p,eff, 0.6 σ_s) / E_s",
                        "max({} - {} × {} × (1 + {} × {}) / {}, {}) / 200000",
                        stress,
                        kt,
                        fct,
                        modularRatio,
                        rho,
                        rho,
                        0.6 * stress)
                .by("EN 1992-1-1 (7.9)");
    }
}
