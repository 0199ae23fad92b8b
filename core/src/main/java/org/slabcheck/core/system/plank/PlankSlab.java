package org.slabcheck.core.system.plank;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.system.plate.Deflections;
import org.slabcheck.core.system.plate.Flexibility;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.PlateSlab;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.system.solid.SolidSlab;

/** A floor of precast planks or joists and the concrete cast on them. It is checked as if cast in one, and then for its joints. */
public final class PlankSlab implements PlateSlab {
    private final PlateSlab finished;
    private final DesignCode code;

    private PlankSlab(PlateSlab finished, DesignCode code) {
        this.finished = finished;
        this.code = code;
    }

    public static PlateSlab of(Slab slab, Floor floor, DesignCode code) {
        return new PlankSlab(new SolidSlab(slab, code), code);
    }

    @Override
    public Slab slab() {
        return finished.slab();
    }

    @Override
    public List<Panel> panels() {
        return finished.panels();
    }

    @Override
    public List<Load> loads() {
        return finished.loads();
    }

    @Override
    public Design design(SlabEffects effects) {
        Design inner = finished.design(effects);
        return new Design() {
            @Override
            public Flexibility flexibility() {
                return inner.flexibility();
            }

            @Override
            public Findings findings(Deflections deflections) {
                return new PlankChecks(slab(), code, effects.demands(), inner.findings(deflections)).all();
            }
        };
    }

    @Override
    public Optional<PlateSlab> revised(SlabEffects effects) {
        return finished.revised(effects).map(other -> new PlankSlab(other, code));
    }

    @Override
    public Optional<PlateSlab> thickened(double extraM) {
        return finished.thickened(extraM).map(other -> new PlankSlab(other, code));
    }
}
