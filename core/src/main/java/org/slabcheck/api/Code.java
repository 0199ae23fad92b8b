package org.slabcheck.api;

/** A design code. More may be added. */
public enum Code {
    /** EN 1992-1-1 with the recommended values and combination 6.10. */
    EN,
    /** TCVN 5574 with the loads of TCVN 2737. */
    TCVN
}
