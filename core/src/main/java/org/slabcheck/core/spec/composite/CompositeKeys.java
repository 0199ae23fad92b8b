package org.slabcheck.core.spec.composite;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.core.input.InputKey;
import org.slabcheck.core.text.Catalog;

/** The inputs that all composite floors have, and the list of all their keys. */
public final class CompositeKeys {
    private static final Catalog TEXT = Catalog.of(CompositeKeys.class);

    /** How the finished slab is taken over its inner supports. */
    public enum Continuity {
        SIMPLE,
        CONTINUOUS
    }

    /** Rows of props in each span while the concrete is wet. */
    public static final InputKey<Integer> PROPS =
            InputKey.of("props", Integer.class, CompositeKeys::rows, TEXT.text("propsForm"));

    public static final InputKey<Continuity> CONTINUITY = InputKey.choice("continuity", Continuity.class);
    public static final InputKey<Double> CONSTRUCTION_LOAD = InputKey.number("constructionKnM2", "kN/m2", 0, 20);

    /** From the underside of the sheet or plank, in place of the depth that the model shows. */
    public static final InputKey<Double> OVERALL_DEPTH = InputKey.number("overallDepthMm", "mm", 40, 600);

    public static final List<InputKey<?>> ALL = Stream.of(
                    List.<InputKey<?>>of(PROPS, CONTINUITY, CONSTRUCTION_LOAD, OVERALL_DEPTH),
                    DeckKeys.ALL,
                    TrcKeys.ALL)
            .flatMap(List::stream)
            .toList();

    private CompositeKeys() {}

    private static Optional<Integer> rows(String text) {
        if (text.equalsIgnoreCase("none") || text.equalsIgnoreCase("false")) {
            return Optional.of(0);
        }
        return Optional.of(text).filter(digits -> digits.matches("\\d(\\.0*)?")).map(digits -> digits.charAt(0) - '0');
    }
}
