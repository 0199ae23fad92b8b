package org.slabcheck.core.code;

import java.util.List;
import java.util.function.Supplier;
import org.slabcheck.core.result.Step;

/**
 * A resistance or a limit, and the clause that gives it.
 *
 * @param steps runs only when the working is asked for, since design loops need just the value
 */
public record Resistance(double value, String clause, Supplier<List<Step>> steps) {
    /** A value that is looked up. */
    public static Resistance given(String symbol, double value, String unit, String clause) {
        return new Resistance(value, clause, () -> List.of(Step.given(symbol, value, unit)));
    }

    /** A value that one step gives. */
    public static Resistance of(Step step, String clause) {
        return new Resistance(step.value(), clause, () -> List.of(step));
    }

    public List<Step> working() {
        return steps.get();
    }
}
