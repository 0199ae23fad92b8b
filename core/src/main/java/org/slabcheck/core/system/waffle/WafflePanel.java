package org.slabcheck.core.system.waffle;

import java.util.Arrays;
import java.util.Optional;
import org.slabcheck.core.spec.voided.Rib;

/**
 * A rectangular waffle panel on four rigid, simply supported edges, with its ribs parallel to them, under uniform load.
 * The methods here hold for nothing else: not on columns or beams, nor for a continuous or skew panel.
 *
 * @param ribX a rib that spans in x
 */
public record WafflePanel(
        double lxM, double lyM, Rib ribX, Rib ribY, double modulusKnM2, double poisson, double loadKnM2) {
    /** Shear converges slowly. */
    private static final int LAST_TERM = 999;

    /** Enough for moments, whose peak is searched for along the rib. */
    private static final int LAST_SEARCH_TERM = 59;

    private static final int SEARCH_STEPS = 50;

    /** The two middle strips deflect equally, and torsion is ignored. */
    public RibForces rankineGrashof() {
        double kx = bending(ribX) / Math.pow(lxM, 4);
        double ky = bending(ribY) / Math.pow(lyM, 4);
        double qx = loadKnM2 * kx / (kx + ky);
        return new RibForces(
                strip(qx * spacingM(ribX), lxM), strip((loadKnM2 - qx) * spacingM(ribY), lyM), 5 * qx / (384 * kx));
    }

    /** The first term of Navier's series for an orthotropic plate. */
    public RibForces plateOneTerm() {
        return plate(1);
    }

    /** Navier's series for an orthotropic plate. */
    public RibForces plateSeries() {
        return plate(LAST_TERM);
    }

    /** Empty unless each span is a whole number of rib spacings, and at least two. */
    public Optional<RibForces> grillage() {
        return Grillage.solve(this);
    }

    WafflePanel turned() {
        return new WafflePanel(lyM, lxM, ribY, ribX, modulusKnM2, poisson, loadKnM2);
    }

    static double spacingM(Rib rib) {
        return rib.spacingMm() / 1000;
    }

    /** E I per metre. */
    double bending(Rib rib) {
        return modulusKnM2 * rib.inertiaMm4() / 1e12 / spacingM(rib);
    }

    /** G J per metre. */
    double torsion(Rib rib) {
        return modulusKnM2 / (2 * (1 + poisson)) * rib.torsionConstantMm4() / 1e12 / spacingM(rib);
    }

    private static RibForces.OneWay strip(double lineLoad, double spanM) {
        double moment = lineLoad * spanM * spanM / 8;
        return new RibForces.OneWay(moment, moment, lineLoad * spanM / 2, 0);
    }

    private RibForces plate(int lastTerm) {
        Navier alongX = new Navier(this, lastTerm);
        return new RibForces(alongX.forces(), new Navier(turned(), lastTerm).forces(), alongX.deflection);
    }

    /** The sums for the middle rib that spans in x. */
    private static final class Navier {
        private final double[] moments = new double[SEARCH_STEPS + 1];
        private final double spacing;
        private double deflection;
        private double shear;
        private double torque;

        Navier(WafflePanel panel, int lastTerm) {
            spacing = spacingM(panel.ribX);
            double dx = panel.bending(panel.ribX);
            double dy = panel.bending(panel.ribY);
            double cx = panel.torsion(panel.ribX);
            double cy = panel.torsion(panel.ribY);
            for (int m = 1; m <= lastTerm; m += 2) {
                double a = m * Math.PI / panel.lxM;
                double middle = 0;
                for (int n = 1; n <= lastTerm; n += 2) {
                    double b = n * Math.PI / panel.lyM;
                    double stiffness = dx * a * a * a * a + (cx + cy) * a * a * b * b + dy * b * b * b * b;
                    double w = 16 * panel.loadKnM2 / (Math.PI * Math.PI * m * n * stiffness);
                    middle += sign(n) * w;
                    shear += sign(n) * (dx * a * a * a + cy * a * b * b) * w;
                    torque += cx * a * b * w;
                }
                deflection += sign(m) * middle;
                for (int i = 0; i <= SEARCH_STEPS && m <= LAST_SEARCH_TERM; i++) {
                    moments[i] += dx * a * a * middle * Math.sin(m * Math.PI * i / (2 * SEARCH_STEPS));
                }
            }
        }

        RibForces.OneWay forces() {
            double peak = Arrays.stream(moments).max().orElseThrow();
            return new RibForces.OneWay(
                    spacing * moments[SEARCH_STEPS], spacing * peak, spacing * shear, spacing * torque);
        }

        private static int sign(int odd) {
            return odd % 4 == 1 ? 1 : -1;
        }
    }
}
