package org.slabcheck.core.result;

import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Input;

/**
 * What the analysis and the checks found for one slab.
 *
 * @param system the floor system's code, such as {@code SOLID}
 * @param xAxisDeg the direction that check ids and bars call X, anticlockwise from the world's x axis
 * @param checks may be empty only if a missing one is named
 */
public record Findings(
        String system,
        double xAxisDeg,
        List<Input> inputs,
        Effects effects,
        List<Check> checks,
        List<MissingCheck> missing,
        Details details) {
    public Findings(
            String system,
            double xAxisDeg,
            List<Input> inputs,
            Effects effects,
            List<Check> checks,
            List<MissingCheck> missing) {
        this(system, xAxisDeg, inputs, effects, checks, missing, Details.NONE);
    }

    public Findings withChecks(List<Check> others) {
        return new Findings(system, xAxisDeg, inputs, effects, others, missing, details);
    }

    public Findings lacking(MissingCheck more) {
        return new Findings(
                system,
                xAxisDeg,
                inputs,
                effects,
                checks,
                Stream.concat(missing.stream(), Stream.of(more)).toList(),
                details);
    }
}
