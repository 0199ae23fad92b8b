package org.slabcheck.core.analysis.plate;

import org.locationtech.jts.math.Vector2D;

/** Plate moments in kNm/m. Sagging is positive, and mx bends the fibres that run along x. */
public record Moments(double mx, double my, double mxy) {
    /** The same moments in axes whose x runs along the given unit vector. */
    public Moments along(Vector2D axis) {
        double c = axis.getX();
        double s = axis.getY();
        return new Moments(
                mx * c * c + my * s * s + 2 * mxy * c * s,
                mx * s * s + my * c * c - 2 * mxy * c * s,
                (my - mx) * c * s + mxy * (c * c - s * s));
    }

    public Moments times(double factor) {
        return new Moments(factor * mx, factor * my, factor * mxy);
    }

    /** Wood and Armer's moment for a layer of bars, from the moments that pull on it and on the layer across it. Never negative. */
    public static double woodArmer(double own, double other, double mxy) {
        double twist = Math.abs(mxy);
        // If the other direction needs no bars, its spare compression takes part of the twist.
        return Math.max(0, other < -twist ? own + twist * twist / -other : own + twist);
    }
}
