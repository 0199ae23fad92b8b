package org.slabcheck.check.finding;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.slabcheck.core.result.SlabResult;

/**
 * One thing that needs attention, or that needed it in the previous results. Its words are in the review's language.
 *
 * @param slabs those of its slabs that are in this model
 * @param facts paragraphs that say what was found
 * @param remedies what to do about it
 * @param comparison empty if there are no previous results
 */
public record Finding(
        Trace trace,
        List<SlabResult> slabs,
        List<String> facts,
        List<String> remedies,
        Optional<Comparison> comparison,
        Optional<Waiving> waiving) {

    /** What became of the finding. */
    public enum State {
        OPEN,
        WAIVED,
        CLOSED
    }

    /** The change since the previous results, and a sentence that says it. */
    public record Comparison(Change change, OptionalDouble previousUtilisation, String words) {}

    /** A waiver that names the finding. It has lapsed if the finding is worse than it accepts. */
    public record Waiving(String reason, boolean lapsed, String words) {}

    public Optional<Change> change() {
        return comparison.map(Comparison::change);
    }

    public State state() {
        if (change().filter(Change::closes).isPresent()) {
            return State.CLOSED;
        }
        return waiving.filter(waiver -> !waiver.lapsed()).isPresent() ? State.WAIVED : State.OPEN;
    }
}
