package org.slabcheck.core.system;

import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;

/** A way of building a floor, with the analysis and the checks that it needs. */
@FunctionalInterface
public interface FloorSystem {
    FloorOutcome check(Floor floor, DesignCode code);
}
