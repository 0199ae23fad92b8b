package org.slabcheck.core.code;

import org.slabcheck.core.input.Bars;
import org.slabcheck.core.input.RibBars;

/**
 * The bars at one face of a section, in mm.
 *
 * @param areaMm2 within the whole width of the section
 * @param depthMm from the compressed face to their centroid
 * @param diameterMm the equivalent one, where they differ
 */
public record BarLayer(double areaMm2, double depthMm, double diameterMm, double spacingMm) {
    /** No bars. The depth still serves as the effective depth. */
    public static BarLayer none(double depthMm) {
        return new BarLayer(0, depthMm, 0, 0);
    }

    /** Enough for strength and deflection. Crack widths also need the diameter and the spacing. */
    public static BarLayer of(double areaMm2, double depthMm) {
        return new BarLayer(areaMm2, depthMm, 0, 0);
    }

    /** In one metre of slab. */
    public static BarLayer of(Bars bars, double depthMm) {
        return of(bars, depthMm, 1000);
    }

    public static BarLayer of(Bars bars, double depthMm, double widthMm) {
        return new BarLayer(bars.areaMm2PerM() * widthMm / 1000, depthMm, bars.equivalentDiameterMm(), bars.pitchMm());
    }

    /** Spread over the width of a rib. */
    public static BarLayer of(RibBars bars, double depthMm, double ribWidthMm) {
        return new BarLayer(
                bars.areaMm2(), depthMm, bars.equivalentDiameterMm(), ribWidthMm / Math.max(1, bars.count()));
    }

    public BarLayer withArea(double area) {
        return new BarLayer(area, depthMm, diameterMm, spacingMm);
    }
}
