package org.slabcheck.core.floor;

/** The kinds of load that a code factors differently. */
public enum Action {
    /** The weight of the structure and of walls. */
    PERMANENT,
    /** Screeds, ceilings, services and other added dead load. */
    FINISHES,
    /** The only kind that is patterned. */
    IMPOSED;

    public boolean isPermanent() {
        return this != IMPOSED;
    }
}
