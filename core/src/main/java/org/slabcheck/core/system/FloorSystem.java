package org.slabcheck.core.system;

import java.util.Map;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;

/** A way of building a floor, with the analysis and the checks that it needs. */
public interface FloorSystem {
    /** As it appears in the results, such as {@code SOLID}. */
    String key();

    /** Gives an outcome for every slab of the floor. */
    Map<ElementRef, Outcome> check(Floor floor, DesignCode code);
}
