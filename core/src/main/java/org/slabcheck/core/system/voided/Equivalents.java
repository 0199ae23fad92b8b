package org.slabcheck.core.system.voided;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.Silhouette;

/**
 * The plate, frame and shell models that have the second moment and the weight of a voided slab, for use in an analysis
 * program. Lengths are in mm, and densities in the unit of the one given.
 *
 * @param concreteMm the volume of concrete per area of plan, which counts the ribs of both directions
 */
public record Equivalents(Rib rib, double concreteMm, double density) {
    /** A model's depth, and the density that gives it the slab's weight. */
    public record Model(double depthMm, double density) {}

    /**
     * Flanges as shells at their middle planes, joined by webs.
     *
     * @param headWebMm the web that gives a solid head its stiffness
     */
    public record Shell(Model voided, double headWebMm, double headDensity) {}

    /** A solid plate. */
    public Model plate() {
        double depth = Math.cbrt(12 * rib.inertiaMm4() / rib.spacingMm());
        return new Model(depth, density * concreteMm / depth);
    }

    /** One beam each way per module, with the real flanges and web and no haunches. */
    public Model frame() {
        double flanges = rib.topFlangeMm() + rib.bottomFlangeMm();
        double depth = solve(h -> plain(h).inertiaMm4(), rib.inertiaMm4(), flanges, 3 * rib.depthMm());
        return new Model(
                depth,
                density * concreteMm * rib.spacingMm() / (2 * plain(depth).areaMm2()));
    }

    /** Only equal flanges have their centroid half way between the shells, as this model needs. */
    public Optional<Shell> shell() {
        if (Math.abs(rib.topFlangeMm() - rib.bottomFlangeMm()) > 0.5) {
            return Optional.empty();
        }
        double apart = solve(h -> shellInertia(h, rib.webMm()), rib.inertiaMm4(), 0, 3 * rib.depthMm());
        double headWeb = 12 * (rib.solidInertiaMm4() - shellInertia(apart, 0)) / Math.pow(apart, 3);
        return Optional.of(new Shell(
                new Model(apart, density * concreteMm / shellConcreteMm(apart, rib.webMm())),
                headWeb,
                density * rib.depthMm() / shellConcreteMm(apart, headWeb)));
    }

    /** Concrete per area of a floor of which a share is solid. */
    public double floorConcreteMm(double solidShare) {
        return solidShare * rib.depthMm() + (1 - solidShare) * concreteMm;
    }

    private Rib plain(double depthMm) {
        double height = depthMm - rib.topFlangeMm() - rib.bottomFlangeMm();
        return new Rib(
                rib.spacingMm(),
                depthMm,
                Silhouette.box(rib.bottomFlangeMm(), height, rib.hollow().widestMm(), 0, 0));
    }

    private double shellInertia(double apartMm, double webMm) {
        double top = rib.topFlangeMm();
        double bottom = rib.bottomFlangeMm();
        return rib.spacingMm() * (Math.pow(top, 3) + Math.pow(bottom, 3)) / 12
                + webMm * Math.pow(apartMm, 3) / 12
                + rib.spacingMm() * (top + bottom) * apartMm * apartMm / 4;
    }

    private double shellConcreteMm(double apartMm, double webMm) {
        return rib.topFlangeMm() + rib.bottomFlangeMm() + 2 * webMm * apartMm / rib.spacingMm();
    }

    /** Bisection of a rising function. */
    private static double solve(DoubleUnaryOperator rising, double target, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-6) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
