package org.slabcheck.core.system.voided;

import org.slabcheck.core.analysis.plate.PlateStiffness;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.Silhouette;

/** The plate that stands for a field of cells in the analysis, with axis 1 along X. */
public final class CellStiffness {
    private static final double SHEAR_FACTOR = 5.0 / 6;

    /**
     * A topping with one light mesh cracks as soon as it carries load across one-way ribs, and so do ribs in torsion.
     * The analysis leaves them this share of their stiffness, so that the ribs are given nearly all of the load.
     */
    private static final double CRACKED = 0.1;

    private CellStiffness() {}

    public static PlateStiffness of(Cells cells, double modulusKnM2, double poisson) {
        double g = modulusKnM2 / (2 * (1 + poisson));
        double dx = modulusKnM2 * inertiaM3(cells, Axis.X);
        double dy = modulusKnM2 * inertiaM3(cells, Axis.Y);
        double sx = g * shearDepthM(cells, Axis.X, poisson);
        double sy = g * shearDepthM(cells, Axis.Y, poisson);
        if (cells.isClosed()) {
            // Two continuous flanges restrain sideways strain and carry twist, as a solid plate does.
            double plate = 1 / (1 - poisson * poisson);
            double mean = plate * Math.sqrt(dx * dy);
            return new PlateStiffness(plate * dx, plate * dy, poisson * mean, mean * (1 - poisson) / 2, sx, sy, 0);
        }
        double torsion = cells.ribs().values().stream()
                .mapToDouble(rib -> g * rib.torsionConstantMm4() / rib.spacingMm() / 1e9)
                .sum();
        return new PlateStiffness(dx, dy, 0, (cells.isTwoWay() ? 1 : CRACKED) * torsion / 4, sx, sy, 0);
    }

    /** Per metre. Across tubes and troughs only the flanges are continuous. */
    static double inertiaM3(Cells cells, Axis axis) {
        Rib rib = section(cells, axis);
        double share = cells.isClosed() || cells.along(axis).isPresent() ? 1 : CRACKED;
        return share * rib.inertiaMm4() / rib.spacingMm() / 1e9;
    }

    /** The rib along an axis, or else a metre of the flanges alone. */
    static Rib section(Cells cells, Axis axis) {
        Rib main = cells.main();
        double height = main.hollow().topMm() - main.bottomFlangeMm();
        return cells.along(axis)
                .orElseGet(
                        () -> new Rib(1000, main.depthMm(), Silhouette.box(main.bottomFlangeMm(), height, 1000, 0, 0)));
    }

    /** The depth of concrete whose shear modulus gives the stiffness in shear. */
    private static double shearDepthM(Cells cells, Axis axis, double poisson) {
        Rib rib = cells.along(axis).orElse(cells.main());
        double height = rib.hollow().topMm() - rib.bottomFlangeMm();
        double meanVoid = (rib.depthMm() - cells.concreteMm()) / height;
        double meanClear = rib.hollow().areaMm2() / height;
        if (cells.along(axis).isPresent()) {
            double web = cells.round() ? 1 - meanVoid : 1 - meanClear / rib.spacingMm();
            return (cells.isClosed() ? 1 : SHEAR_FACTOR) * web * rib.depthMm() / 1000;
        }
        if (!cells.isClosed()) {
            return SHEAR_FACTOR * rib.topFlangeMm() / 1000;
        }
        // Across tubes the flanges and webs bend as a Vierendeel girder.
        double flanges = Math.pow(rib.topFlangeMm(), 3) + Math.pow(rib.bottomFlangeMm(), 3);
        double arm = (rib.depthMm() + height) / 2;
        double sway = Math.pow(meanClear, 3) / (rib.spacingMm() * flanges)
                + rib.spacingMm() * Math.pow(height, 3) / (arm * arm * Math.pow(rib.spacingMm() - meanClear, 3));
        double shear = 1 / (SHEAR_FACTOR * (rib.depthMm() - height));
        return 1 / (sway / (2 * (1 + poisson)) + shear) / 1000;
    }
}
