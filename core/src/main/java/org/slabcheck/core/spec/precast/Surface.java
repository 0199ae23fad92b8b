package org.slabcheck.core.spec.precast;

/** The top of a precast unit, with the cohesion and friction factors of EN 1992-1-1 6.2.5(2). */
public enum Surface {
    VERY_SMOOTH(0.025, 0.5),
    SMOOTH(0.2, 0.6),
    ROUGH(0.4, 0.7),
    INDENTED(0.5, 0.9);

    public final double cohesion;
    public final double friction;

    Surface(double cohesion, double friction) {
        this.cohesion = cohesion;
        this.friction = friction;
    }
}
