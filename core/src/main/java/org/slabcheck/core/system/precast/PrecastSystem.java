package org.slabcheck.core.system.precast;

import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.text.Catalog;

/** Floors of prestressed units. */
public final class PrecastSystem implements FloorSystem {
    private static final Catalog TEXT = Catalog.of(PrecastSystem.class);

    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        return FloorOutcome.unchecked(floor, TEXT.text("noChecks"));
    }
}
