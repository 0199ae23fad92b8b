package org.slabcheck.core.floor;

import java.util.List;

/** Slabs that act together, and all that carries them, directly or through beams. */
public record Floor(List<Slab> slabs, List<Support> supports) {
    /** Elements that are no further apart than this, in metres, touch. */
    public static final double CONTACT_M = 0.021;
}
