package org.slabcheck.core.code;

import java.util.List;
import org.slabcheck.core.result.Parameter;

/**
 * The user's choices within a code. Each code takes those that it has.
 *
 * @param splitCombination 6.10a and 6.10b in place of 6.10
 * @param consequenceClass 1, 2 or 3
 * @param parameters the user's own values, each with its origin in place of a clause
 */
public record CodeOptions(Annex annex, boolean splitCombination, int consequenceClass, List<Parameter> parameters) {
    public static final CodeOptions NONE = new CodeOptions(Annex.RECOMMENDED, false, 2, List.of());

    /** The sets of national parameters that come with SlabCheck. */
    public enum Annex {
        RECOMMENDED,
        UK
    }
}
