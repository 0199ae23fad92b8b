package org.slabcheck.core.system.deck;

import java.util.function.DoubleUnaryOperator;
import org.slabcheck.core.section.Bisection;
import org.slabcheck.core.section.Stack;

/**
 * The plastic sagging resistance of a composite slab by EN 1994-1-1 9.7.2 and 9.7.3, in N and mm. Concrete in the ribs
 * is left out.
 *
 * @param toppingMm hc, the concrete above the sheet
 * @param fcdMpa the design cylinder strength, before the factor 0.85
 * @param barsN the design yield force of any bars in the ribs, which lie {@code barsHeightMm} above the soffit
 */
public record Sagging(
        Sheet sheet,
        double widthMm,
        double depthMm,
        double toppingMm,
        double fcdMpa,
        double barsN,
        double barsHeightMm) {
    /**
     * A resistance and its terms.
     *
     * @param sheetForceN what the sheet and the concrete exchange
     * @param blockMm the depth of the compressed concrete
     * @param sheetMomentNmm Mpr, what the sheet resists by itself
     */
    public record Resistance(
            double sheetForceN, double blockMm, double leverMm, double sheetMomentNmm, double momentNmm) {}

    /** The rigid-plastic solution for a known profile; the axis is a height above the soffit. */
    public record Exact(double axisMm, double momentNmm) {}

    /** Ncf, the capacity of the concrete above the sheet. */
    public double concreteCapacityN() {
        return blockNPerMm() * toppingMm;
    }

    public boolean axisInSheeting() {
        return sheet.capacityN() + barsN > concreteCapacityN();
    }

    /** With full shear connection. */
    public Resistance full() {
        return partial(Double.POSITIVE_INFINITY);
    }

    /** When the connection can pass no more than the given force. One expression covers both places of the axis. */
    public Resistance partial(double connectionN) {
        double bars = Math.min(barsN, concreteCapacityN());
        double force = Math.min(connectionN, Math.min(sheet.capacityN(), concreteCapacityN() - bars));
        double share = force / sheet.capacityN();
        double block = (force + bars) / blockNPerMm();
        double lever =
                depthMm - block / 2 - sheet.plasticAxisMm() + (sheet.plasticAxisMm() - sheet.centroidMm()) * share;
        double own = sheet.plasticMomentNmm() * Math.min(1, 1.25 * (1 - share));
        return new Resistance(
                force, block, lever, own, force * lever + own + bars * (depthMm - block / 2 - barsHeightMm));
    }

    /** Integrates the given steel, with none of the formula's two straight-line approximations. */
    public Exact exact(Stack steel) {
        double sheetTop = depthMm - toppingMm;
        double fyd = sheet.yieldMpa();
        double bars = Math.min(barsN, concreteCapacityN());
        DoubleUnaryOperator concrete = y -> blockNPerMm() * (depthMm - Math.max(y, sheetTop));
        double axis = Bisection.root(
                0, depthMm, y -> fyd * (2 * steel.below(y).area() - steel.area()) + bars - concrete.applyAsDouble(y));
        double moment = concrete.applyAsDouble(axis) * (depthMm + Math.max(axis, sheetTop)) / 2
                + fyd * (steel.moment(1, 0) - 2 * steel.below(axis).moment(1, 0))
                - bars * barsHeightMm;
        return new Exact(axis, moment);
    }

    private double blockNPerMm() {
        return 0.85 * fcdMpa * widthMm;
    }
}
