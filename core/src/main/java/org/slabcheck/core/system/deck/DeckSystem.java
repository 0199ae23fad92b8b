package org.slabcheck.core.system.deck;

import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.system.strip.OneWayFloor;

/** Composite slabs on steel sheeting, by EN 1994-1-1 section 9. */
public final class DeckSystem implements FloorSystem {
    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        return OneWayFloor.check(floor, code, DeckSlab::new);
    }
}
