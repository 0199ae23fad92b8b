package org.slabcheck.ifc.building;

/** The part that a body plays in the structure, which is not always the one that its class names. */
public enum Role {
    SLAB,
    WALL,
    COLUMN,
    BEAM,
    FOOTING,
    OTHER
}
