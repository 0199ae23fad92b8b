package org.slabcheck.core.system;

import java.util.function.Supplier;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;

/** A way of building a floor, with the analysis and the checks that it needs. */
@FunctionalInterface
public interface FloorSystem {
    FloorOutcome check(Floor floor, DesignCode code);

    /** As {@link #check}, with the slow search for remedies put off. */
    default Draft draft(Floor floor, DesignCode code) {
        FloorOutcome outcome = check(floor, code);
        return new Draft(outcome, () -> outcome);
    }

    /** A floor's verdicts and reactions, and how to get the same with all their remedies. */
    record Draft(FloorOutcome outcome, Supplier<FloorOutcome> completed) {}
}
