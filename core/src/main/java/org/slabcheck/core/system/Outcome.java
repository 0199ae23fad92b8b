package org.slabcheck.core.system;

import org.slabcheck.core.result.Findings;
import org.slabcheck.core.text.Text;

/** What a floor system made of one slab. */
public sealed interface Outcome {
    /** The slab was analysed and checked. */
    record Checked(Findings findings) implements Outcome {}

    /** The reason says what to add. */
    record Unchecked(Text reason) implements Outcome {}
}
