package org.slabcheck.core.result;

/** The verdict on a slab. */
public enum Status {
    /** Every needed check ran and holds, and every input came from the model or the settings. */
    PASS,
    /** Nothing fails, but an input is a default, the bars were designed here, or a needed check did not run. */
    PROVISIONAL,
    /** A check does not hold. */
    FAIL,
    /** It cannot be analysed. */
    NOT_CHECKED,
    /** It is no suspended concrete floor. */
    OUT_OF_SCOPE
}
