package org.slabcheck.core.floor;

/** The kinds of load that a code factors differently. */
public enum Action {
    PERMANENT,
    IMPOSED
}
