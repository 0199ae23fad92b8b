package org.slabcheck.api;

/** The verdict on a slab. */
public enum Status {
    /** Every needed check ran and holds, and every input was given. */
    PASS,
    /** Nothing fails, but an input is a default, the bars were designed here, or a needed check did not run. */
    PROVISIONAL,
    /** A check does not hold. */
    FAIL,
    /** It cannot be analysed, for instance because nothing holds it up. */
    NOT_CHECKED
}
