package org.slabcheck.core.result;

import org.slabcheck.core.text.Numbers;

/**
 * One line of a calculation sheet: symbol = formula = the formula with its numbers = value.
 *
 * @param formula in symbols only, so that it reads the same in every language; empty for a value that is looked up
 * @param clause empty where it is that of the check
 */
public record Step(String symbol, String formula, String withNumbers, double value, String unit, String clause) {
    /** Each {@code {}} in the pattern takes the next of the numbers. */
    public static Step of(String symbol, double value, String unit, String formula, String pattern, double... numbers) {
        String[] parts = pattern.split("\\{}", -1);
        if (parts.length != numbers.length + 1) {
            throw new IllegalArgumentException(pattern + " does not take " + numbers.length + " numbers");
        }
        StringBuilder filled = new StringBuilder(parts[0]);
        for (int i = 0; i < numbers.length; i++) {
            filled.append(Numbers.brief(numbers[i])).append(parts[i + 1]);
        }
        return new Step(symbol, formula, filled.toString(), value, unit, "");
    }

    /** A value that is given, measured or taken from the analysis. */
    public static Step given(String symbol, double value, String unit) {
        return new Step(symbol, "", "", value, unit, "");
    }

    public Step by(String ownClause) {
        return new Step(symbol, formula, withNumbers, value, unit, ownClause);
    }
}
