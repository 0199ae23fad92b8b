package org.slabcheck.core.input;

/** Who gave an input. */
public enum Source {
    MODEL,
    SETTINGS,
    /** Built into SlabCheck. A slab that rests on one cannot be PASS. */
    DEFAULT,
    /** Chosen by SlabCheck. A slab that rests on one cannot be PASS. */
    DESIGNED
}
