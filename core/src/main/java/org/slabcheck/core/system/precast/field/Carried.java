package org.slabcheck.core.system.precast.field;

import java.util.Optional;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.system.precast.beam.SimpleBeam;

/**
 * A characteristic load on a unit, with x from the centre of its first support.
 *
 * @param exactShare the part of it that keeps equilibrium. It is below 1 where the panels overlap and count a load
 *     more than once, as is right for each unit's checks and wrong for the supports
 */
public record Carried(SimpleBeam.Part part, double exactShare, Origin origin) {
    /** When a load comes on. */
    public enum Stage {
        /** The unit's own weight, which acts from the release of its strands. */
        OWN,
        /** Before the joints and the topping have hardened. */
        WET,
        FINISHED
    }

    /**
     * What a load is.
     *
     * @param load gives the action and the category
     * @param trimmed the slab whose trimmer brings it, if any
     */
    public record Origin(Load load, Stage stage, Optional<ElementRef> trimmed) {}
}
