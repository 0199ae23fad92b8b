package org.slabcheck.api;

/** Decides how a characteristic load is factored. More may be added. */
public enum LoadKind {
    /** The weight of walls and other structure. */
    PERMANENT,
    /** Screeds, ceilings and services. */
    FINISHES,
    /** Of the slab's category of use. It is patterned. */
    IMPOSED
}
