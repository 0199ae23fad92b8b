package org.slabcheck.core.system.deck;

import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.text.Catalog;

/** Composite slabs on steel sheeting. */
public final class DeckSystem implements FloorSystem {
    private static final Catalog TEXT = Catalog.of(DeckSystem.class);

    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        return FloorOutcome.unchecked(floor, TEXT.text("noChecks"));
    }
}
