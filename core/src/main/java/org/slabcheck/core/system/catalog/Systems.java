package org.slabcheck.core.system.catalog;

import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.system.deck.DeckSystem;
import org.slabcheck.core.system.plank.PlankSlab;
import org.slabcheck.core.system.plate.PlateSlab;
import org.slabcheck.core.system.plate.PlateSystem;
import org.slabcheck.core.system.precast.PrecastSystem;
import org.slabcheck.core.system.solid.SolidSlab;
import org.slabcheck.core.system.trc.TrcSystem;
import org.slabcheck.core.system.voided.VoidedSlab;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.OwnFault;
import org.slabcheck.core.text.ReasonedException;

/** Hands each floor to the system that it is built in. */
public record Systems(double meshScale) implements FloorSystem {
    private static final Catalog TEXT = Catalog.of(Systems.class);

    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        FloorSystem system =
                switch (floor.slabs().get(0).system()) {
                    case SOLID, VOIDED, WAFFLE, RIBBED, PLANK -> new PlateSystem(Systems::plateSlab, meshScale);
                    case STEEL_DECK -> new DeckSystem();
                    case TRC -> new TrcSystem();
                    case HOLLOW_CORE, DOUBLE_TEE -> new PrecastSystem();
                };
        try {
            return system.check(floor, code);
        } catch (ReasonedException e) {
            return FloorOutcome.unchecked(floor, e.reason());
        } catch (TopologyException e) {
            return FloorOutcome.unchecked(floor, TEXT.text("tangled"));
        } catch (RuntimeException | StackOverflowError e) {
            return FloorOutcome.unchecked(floor, OwnFault.reason(e));
        }
    }

    private static PlateSlab plateSlab(Slab slab, Floor floor, DesignCode code) {
        return switch (slab.system()) {
            case SOLID -> new SolidSlab(slab, code);
            case PLANK -> PlankSlab.of(slab, floor, code);
            case VOIDED, WAFFLE, RIBBED -> VoidedSlab.of(slab, floor, code);
            case STEEL_DECK, TRC, HOLLOW_CORE, DOUBLE_TEE ->
                throw new IllegalArgumentException(slab.system() + " is no plate");
        };
    }
}
