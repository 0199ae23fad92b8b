package org.slabcheck.core.code;

import java.util.List;
import java.util.function.Supplier;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Step;
import org.slabcheck.core.text.Text;

/**
 * A check that a code has made in full, and that lacks only its place.
 *
 * @param note whole sentences; may be empty
 * @param steps runs only when the working is asked for
 */
public record Comparison(
        String id,
        Text title,
        String clause,
        double demand,
        double resistance,
        String unit,
        Text note,
        Supplier<List<Step>> steps) {
    public static final Text NO_NOTE = Text.verbatim("");

    /** The greatest utilisation, and zero for none. */
    public static double worst(List<Comparison> comparisons) {
        return comparisons.stream().mapToDouble(Comparison::utilisation).max().orElse(0);
    }

    public double utilisation() {
        return demand / resistance;
    }

    public boolean holds() {
        return demand <= resistance;
    }

    public Check at(Point3 place) {
        return new Check(id, title, clause, demand, resistance, unit, place, note).withWorking(steps.get());
    }
}
