package org.slabcheck.core.system.trc;

import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.text.Catalog;

/** Composite slabs on textile-reinforced planks. */
public final class TrcSystem implements FloorSystem {
    private static final Catalog TEXT = Catalog.of(TrcSystem.class);

    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        return FloorOutcome.unchecked(floor, TEXT.text("noChecks"));
    }
}
