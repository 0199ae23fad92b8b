package org.slabcheck.core.system.plate;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.result.Findings;

/** One slab of a continuous floor: what it brings to the analysis, and what it makes of the results. */
public interface PlateSlab {
    Slab slab();

    /** The same objects at every call. They cover the slab and do not overlap. */
    List<Panel> panels();

    /** Characteristic and in world axes, with the slab's own weight. */
    List<Load> loads();

    /** Settles the bars as far as strength goes. Throws {@link ReasonedException} if the slab cannot be checked. */
    Design design(SlabEffects effects);

    /** The slab with other panels, such as wider solid heads, if the effects call for them. The floor is then analysed again. */
    default Optional<PlateSlab> revised(SlabEffects effects) {
        return Optional.empty();
    }

    /** A thicker slab with whatever bars it needs, which is tried as the remedy for failures that have none. */
    default Optional<PlateSlab> thickened(double extraM) {
        return Optional.empty();
    }

    /** A slab with its bars. */
    interface Design {
        /** Neighbours need it too, since a span's deflection depends on the cracks beyond its supports. */
        Flexibility flexibility();

        /** Throws {@link ReasonedException} if the slab cannot be checked. */
        Findings findings(Deflections deflections);
    }
}
