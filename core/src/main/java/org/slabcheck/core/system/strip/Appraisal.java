package org.slabcheck.core.system.strip;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.result.Check;
import org.slabcheck.core.result.Details;
import org.slabcheck.core.text.Text;

/**
 * The checks of one stage, with what they leave open and what was assumed or designed for them.
 *
 * @param inputs those that only this solution has; the others are in the slab's log
 */
public record Appraisal(List<Check> checks, List<MissingCheck> missing, List<Input> inputs, Details details) {
    public static Appraisal of(List<Check> checks) {
        return new Appraisal(checks, List.of(), List.of(), Details.NONE);
    }

    public static boolean allHold(List<Check> checks) {
        return checks.stream().allMatch(Check::holds);
    }

    /** Gives the remedy to each check that fails and has none. */
    public static List<Check> remedied(List<Check> checks, Function<Check, Text> remedy) {
        return checks.stream()
                .map(check ->
                        check.holds() || check.remedy().isPresent() ? check : check.withRemedy(remedy.apply(check)))
                .toList();
    }

    public Appraisal plus(Appraisal other) {
        Details more = other.details;
        return new Appraisal(
                both(checks, other.checks),
                both(missing, other.missing),
                both(inputs, other.inputs),
                details.withFigures(more.figures())
                        .withTables(more.tables())
                        .withNotes(more.notes())
                        .withSections(more.sections()));
    }

    public Appraisal lacking(String id, Text title) {
        return new Appraisal(checks, both(missing, List.of(new MissingCheck(id, title))), inputs, details);
    }

    public Appraisal with(Input input) {
        return new Appraisal(checks, missing, both(inputs, List.of(input)), details);
    }

    public Appraisal with(Details more) {
        return plus(new Appraisal(List.of(), List.of(), List.of(), more));
    }

    public Appraisal noting(Text note) {
        return with(Details.NONE.withNotes(List.of(note)));
    }

    double worstFailure() {
        return checks.stream()
                .filter(check -> !check.holds())
                .mapToDouble(Check::utilisation)
                .max()
                .orElse(0);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
