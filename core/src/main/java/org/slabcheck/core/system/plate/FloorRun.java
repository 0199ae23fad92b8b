package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.slabcheck.core.analysis.AnalysisException;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.system.Outcome;
import org.slabcheck.core.system.Reaction;
import org.slabcheck.core.text.ReasonedException;
import org.slabcheck.core.text.Text;

/** One pass over a continuous floor: the analysis, each slab's bars, then each slab's checks. */
final class FloorRun {
    private static final int MOST_REVISIONS = 2;

    private final List<PlateSlab> slabs;
    private final Map<ElementRef, Text> faults = new HashMap<>();
    private final Map<ElementRef, SlabEffects> effects = new HashMap<>();
    private final Map<ElementRef, PlateSlab.Design> designs = new HashMap<>();
    private ContinuousFloor analysed;

    FloorRun(Floor floor, List<PlateSlab> given, DesignCode code, double meshScale) {
        slabs = new ArrayList<>(given);
        analysed = new ContinuousFloor(floor, slabs, code, meshScale);
        for (int round = 0; round < MOST_REVISIONS && revise(); round++) {
            analysed = new ContinuousFloor(floor, slabs, code, meshScale);
        }
        for (PlateSlab slab : slabs) {
            try {
                SlabEffects own = analysed.effectsOn(slab.slab());
                effects.put(slab.slab().element(), own);
                designs.put(slab.slab().element(), slab.design(own));
            } catch (ReasonedException e) {
                faults.put(slab.slab().element(), e.reason());
            }
        }
    }

    Outcome outcome(ElementRef slab) {
        PlateSlab.Design design = designs.get(slab);
        if (design == null) {
            return new Outcome.Unchecked(Objects.requireNonNull(faults.get(slab)));
        }
        try {
            return new Outcome.Checked(design.findings(new Deflections(
                    Objects.requireNonNull(effects.get(slab)).pieces(),
                    other -> Optional.ofNullable(designs.get(other)).map(PlateSlab.Design::flexibility))));
        } catch (ReasonedException e) {
            return new Outcome.Unchecked(e.reason());
        }
    }

    List<Reaction> reactions() {
        return analysed.reactions();
    }

    private boolean revise() {
        boolean changed = false;
        for (int i = 0; i < slabs.size(); i++) {
            Optional<PlateSlab> revised = revised(slabs.get(i));
            changed |= revised.isPresent();
            slabs.set(i, revised.orElse(slabs.get(i)));
        }
        return changed;
    }

    private Optional<PlateSlab> revised(PlateSlab slab) {
        try {
            return slab.revised(analysed.effectsOn(slab.slab()));
        } catch (AnalysisException e) {
            // The fault is met again, and reported, when the slab is designed.
            return Optional.empty();
        }
    }
}
