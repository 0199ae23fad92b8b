package org.slabcheck.core.floor;

/** What carries a slab. */
public enum SupportKind {
    WALL,
    COLUMN,
    BEAM
}
