package org.slabcheck.core.system.precast;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.system.precast.field.Field;
import org.slabcheck.core.text.Catalog;

/** Floors of hollow-core and double-tee units, each a simple beam that shares loads with its neighbours. */
public final class PrecastSystem implements FloorSystem {
    private static final Catalog TEXT = Catalog.of(PrecastSystem.class);

    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        if (floor.supports().isEmpty()) {
            return FloorOutcome.unchecked(floor, TEXT.text("noSupports"));
        }
        Field.Division division = Field.of(floor, code);
        Map<ElementRef, Outcome> outcomes = new LinkedHashMap<>();
        division.refused().forEach((slab, reason) -> outcomes.put(slab, new Outcome.Unchecked(reason)));
        List<Reaction> reactions = new ArrayList<>();
        for (Field field : division.fields()) {
            field.makes().forEach(make -> outcomes.put(make.slab.element(), SlabFindings.of(field, make, code)));
            reactions.addAll(field.reactions());
        }
        return new FloorOutcome(outcomes, reactions);
    }
}
