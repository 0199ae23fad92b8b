package org.slabcheck.core.system.plate;

import org.slabcheck.core.input.Axis;

/** The four layers of bars in a slab. */
public enum Layer {
    BOTTOM_X,
    BOTTOM_Y,
    TOP_X,
    TOP_Y;

    public static Layer of(boolean top, Axis axis) {
        if (top) {
            return axis == Axis.X ? TOP_X : TOP_Y;
        }
        return axis == Axis.X ? BOTTOM_X : BOTTOM_Y;
    }
}
