package org.slabcheck.core.system.deck;

import org.slabcheck.core.section.Band;
import org.slabcheck.core.section.Stack;

/**
 * A trapezoidal sheet with sharp corners and plain flats, in mm. Flats that add up to more than the pitch make a
 * re-entrant profile.
 */
public record Profile(double pitchMm, double topFlatMm, double bottomFlatMm, double depthMm, double thicknessMm) {
    /** The steel within a width, as a width at each height. */
    public Stack steel(double widthMm) {
        double t = thicknessMm;
        return Stack.of(
                        Band.rectangle(0, t, bottomFlatMm),
                        Band.rectangle(t / 2, depthMm - t / 2, 2 * t * webLengthMm() / (depthMm - t)),
                        Band.rectangle(depthMm - t, depthMm, topFlatMm))
                .widened(widthMm / pitchMm);
    }

    /** The concrete in the troughs within a width. The sheet's own thickness is not taken off. */
    Stack ribs(double widthMm) {
        return Stack.of(new Band(0, depthMm, bottomFlatMm, pitchMm - topFlatMm)).widened(widthMm / pitchMm);
    }

    /** b0 of EN 1994-1-1 Figure 9.2: the mean width of a rib, or the least if it is re-entrant. */
    double ribWidthMm() {
        return Math.min(pitchMm - topFlatMm, (pitchMm - topFlatMm + bottomFlatMm) / 2);
    }

    /** Along the slope, between the middles of the flats. */
    double webLengthMm() {
        return Math.hypot(depthMm - thicknessMm, (pitchMm - topFlatMm - bottomFlatMm) / 2);
    }

    Profile upsideDown() {
        return new Profile(pitchMm, bottomFlatMm, topFlatMm, depthMm, thicknessMm);
    }
}
