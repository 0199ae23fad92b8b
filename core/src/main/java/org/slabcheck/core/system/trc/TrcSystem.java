package org.slabcheck.core.system.trc;

import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.system.strip.OneWayFloor;

/** Composite slabs on textile-reinforced planks. */
public final class TrcSystem implements FloorSystem {
    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        return OneWayFloor.check(floor, code, TrcSlab::new);
    }
}
