package org.slabcheck.core.system.voided;

import java.util.Optional;
import org.slabcheck.core.spec.voided.Rib;

/**
 * The tension bars that a moment needs, with a rectangular stress block at the concrete's design strength.
 *
 * @param alphaM M / (Rb b h0^2), of the web alone once the block is deeper than the flange
 * @param zeta the lever arm over h0
 * @param blockMm the depth of the stress block
 */
public record MomentRoute(double alphaM, double zeta, double blockMm, double areaMm2) {
    /** Empty above alpha_m = 0.5, where no tension bars will do. Lengths are in mm and strengths in MPa. */
    public static Optional<MomentRoute> rectangle(double momentKnm, double b, double h0, double rb, double rs) {
        double alpha = 1e6 * momentKnm / (rb * b * h0 * h0);
        if (alpha > 0.5) {
            return Optional.empty();
        }
        double zeta = (1 + Math.sqrt(1 - 2 * alpha)) / 2;
        return Optional.of(new MomentRoute(alpha, zeta, 2 * (1 - zeta) * h0, 1e6 * momentKnm / (rs * zeta * h0)));
    }

    /** A rectangle as wide as the flange while the block stays in it, and a T-section beyond. */
    static Optional<MomentRoute> of(Rib rib, double momentKnm, boolean top, double h0, double rb, double rs) {
        double flange = top ? rib.bottomFlangeMm() : rib.topFlangeMm();
        Optional<MomentRoute> wide = rectangle(momentKnm, rib.spacingMm(), h0, rb, rs);
        if (wide.isEmpty() || wide.get().blockMm <= flange) {
            return wide;
        }
        double overhangs = rb * (rib.spacingMm() - rib.webMm()) * flange;
        return rectangle(momentKnm - overhangs * (h0 - flange / 2) / 1e6, rib.webMm(), h0, rb, rs)
                .map(web -> new MomentRoute(web.alphaM, web.zeta, web.blockMm, web.areaMm2 + overhangs / rs));
    }
}
