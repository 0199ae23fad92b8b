package org.slabcheck.core.system.plate;

import org.slabcheck.core.input.Axis;

/** The four layers of bars in a slab. */
public enum Layer {
    BOTTOM_X(false, Axis.X),
    BOTTOM_Y(false, Axis.Y),
    TOP_X(true, Axis.X),
    TOP_Y(true, Axis.Y);

    public final boolean top;
    public final Axis axis;

    Layer(boolean top, Axis axis) {
        this.top = top;
        this.axis = axis;
    }

    public static Layer of(boolean top, Axis axis) {
        if (top) {
            return axis == Axis.X ? TOP_X : TOP_Y;
        }
        return axis == Axis.X ? BOTTOM_X : BOTTOM_Y;
    }

    /** The layer that crosses this one at the same face. */
    public Layer crossing() {
        return of(top, axis.other());
    }

    /** The layer that runs the same way at the other face. */
    public Layer opposite() {
        return of(!top, axis);
    }

    /** The end of a check's id, such as {@code sagging.x}. */
    public String suffix() {
        return (top ? "hogging." : "sagging.") + (axis == Axis.X ? "x" : "y");
    }
}
