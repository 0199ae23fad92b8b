package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.system.FloorOutcome;
import org.slabcheck.core.system.FloorSystem;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.text.ReasonedException;

/**
 * Slabs of any section that are cast together and analysed as a continuous plate.
 *
 * @param kinds makes each slab's part in the analysis, or throws {@link ReasonedException} to leave it out
 * @param meshScale 1, or less to study how the results depend on the mesh; such a study seeks no thickness as a remedy
 */
public record PlateSystem(Kinds kinds, double meshScale) implements FloorSystem {
    /** Knows every kind of slab that a plate can have. */
    @FunctionalInterface
    public interface Kinds {
        PlateSlab of(Slab slab, Floor floor, DesignCode code);
    }

    @Override
    public FloorOutcome check(Floor floor, DesignCode code) {
        return draft(floor, code).completed().get();
    }

    @Override
    public Draft draft(Floor floor, DesignCode code) {
        Map<ElementRef, Outcome> outcomes = new LinkedHashMap<>();
        List<PlateSlab> slabs = new ArrayList<>();
        for (Slab slab : floor.slabs()) {
            try {
                slabs.add(kinds.of(slab, floor, code));
            } catch (ReasonedException e) {
                outcomes.put(slab.element(), new Outcome.Unchecked(e.reason()));
            }
        }

        List<Reaction> reactions = slabs.isEmpty() ? List.of() : checkInto(outcomes, floor, slabs, code);

        return new Draft(new FloorOutcome(outcomes, reactions), () -> {
            Map<ElementRef, Outcome> remedied = new LinkedHashMap<>(outcomes);
            if (meshScale == 1) {
                new Thickening(slabs, trial -> new FloorRun(floor, trial, code, meshScale)).addRemedies(remedied);
            }
            return new FloorOutcome(remedied, reactions);
        });
    }

    private List<Reaction> checkInto(
            Map<ElementRef, Outcome> outcomes, Floor floor, List<PlateSlab> slabs, DesignCode code) {
        FloorRun run = new FloorRun(floor, slabs, code, meshScale);
        slabs.forEach(slab ->
                outcomes.put(slab.slab().element(), run.outcome(slab.slab().element())));
        return run.reactions();
    }
}
