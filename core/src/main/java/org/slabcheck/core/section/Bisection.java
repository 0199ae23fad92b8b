package org.slabcheck.core.section;

import java.util.function.DoubleUnaryOperator;

/** Finds where a rising function crosses zero. */
public final class Bisection {
    private static final int HALVINGS = 48;

    private Bisection() {}

    /** The function is never called at the two ends. With no crossing, the nearer end is returned. */
    public static double root(double from, double to, DoubleUnaryOperator rising) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (rising.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
