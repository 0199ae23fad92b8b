package org.slabcheck.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale and never with an exponent. */
public final class Numbers {
    private static final MathContext FOUR_FIGURES = new MathContext(4, RoundingMode.HALF_UP);

    private Numbers() {}

    /** Four significant figures, or the whole number if it is longer, with no trailing zeros. */
    public static String brief(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1000) {
            return fixed(value, 0);
        }
        return BigDecimal.valueOf(value)
                .round(FOUR_FIGURES)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
