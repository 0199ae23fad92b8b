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

    public Moments plus(Moments other, double factor) {
        return new Moments(mx + factor * other.mx, my + factor * other.my, mxy + factor * other.mxy);
    }

    /** Wood and Armer's moment for bottom bars along x, with the twisting moment included. Never negative. */
    public double bottomX() {
        return woodArmer(mx, my);
    }

    /** The same for top bars, as a positive number. */
    public double topX() {
        return woodArmer(-mx, -my);
    }

    private double woodArmer(double own, double other) {
        double twist = Math.abs(mxy);
        // If the other direction needs no bars, its spare compression takes part of the twist.
        return Math.max(0, other < -twist ? own + twist * twist / -other : own + twist);
    }
}
