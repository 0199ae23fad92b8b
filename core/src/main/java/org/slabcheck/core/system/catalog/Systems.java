package org.slabcheck.core.system.catalog;

import java.util.function.Function;
import java.util.function.Supplier;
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
import org.slabcheck.core.text.Text;

/** Hands each floor to the system that it is built in. */
public record Systems(double meshScale) implements FloorSystem {
    private static final Catalog TEXT = Catalog.of(Systems.class);

    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        return draft(floor, code).completed().get();
    }

    @Override
    public Draft draft(Floor floor, DesignCode code) {
        FloorSystem system =
                switch (floor.slabs().get(0).system()) {
                    case SOLID, VOIDED, WAFFLE, RIBBED, PLANK -> new PlateSystem(Systems::plateSlab, meshScale);
                    case STEEL_DECK -> new DeckSystem();
                    case TRC -> new TrcSystem();
                    case HOLLOW_CORE, DOUBLE_TEE -> new PrecastSystem();
                };
        Draft draft = guarded(() -> system.draft(floor, code), reason -> {
            FloorOutcome unchecked = FloorOutcome.unchecked(floor, reason);
            return new Draft(unchecked, () -> unchecked);
        });

        return new Draft(
                draft.outcome(), () -> guarded(draft.completed(), reason -> FloorOutcome.unchecked(floor, reason)));
    }

    private static <T> T guarded(Supplier<T> work, Function<Text, T> otherwise) {
        try {
            return work.get();
        } catch (ReasonedException e) {
            return otherwise.apply(e.reason());
        } catch (TopologyException e) {
            return otherwise.apply(TEXT.text("tangled"));
        } catch (RuntimeException | StackOverflowError e) {
            return otherwise.apply(OwnFault.reason(e));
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
