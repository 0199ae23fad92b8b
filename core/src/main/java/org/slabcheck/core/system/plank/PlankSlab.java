package org.slabcheck.core.system.plank;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.result.Findings;
import org.slabcheck.core.spec.precast.PlankLayout;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.system.plate.Deflections;
import org.slabcheck.core.system.plate.Flexibility;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.PlateSlab;
import org.slabcheck.core.system.plate.SlabEffects;
import org.slabcheck.core.system.solid.SolidSlab;
import org.slabcheck.core.system.voided.VoidedSlab;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;

/** A floor of precast planks or joists and the concrete cast on them. It is checked as if cast in one, and then for its joints. */
public final class PlankSlab implements PlateSlab {
    private static final Catalog TEXT = Catalog.of(PlankSlab.class);

    private final PlateSlab finished;
    private final DesignCode code;

    private PlankSlab(PlateSlab finished, DesignCode code) {
        this.finished = finished;
        this.code = code;
    }

    public static PlateSlab of(Slab slab, Floor floor, DesignCode code) {
        boolean joists = slab.features(PlankLayout.class).stream().anyMatch(PlankLayout::joists);
        boolean ribbed = Stream.of(VoidedKeys.SPACING_X, VoidedKeys.SPACING_Y)
                .anyMatch(key -> slab.inputs().find(key).isPresent());
        if (!joists && !ribbed) {
            return new PlankSlab(new SolidSlab(slab, code), code);
        }
        return new PlankSlab(VoidedSlab.of(joists ? withUsualJoists(slab) : slab, floor, code), code);
    }

    /** Models seldom draw the joists of a beam-and-block floor. */
    private static Slab withUsualJoists(Slab slab) {
        Text from = TEXT.text("usualJoists");
        List<Sourced<?>> usual = List.of(
                new Sourced<>(VoidedKeys.SPACING, 600.0, Source.DEFAULT, from),
                new Sourced<>(VoidedKeys.WIDTH, 120.0, Source.DEFAULT, from),
                new Sourced<>(VoidedKeys.TOP_FLANGE, 50.0, Source.DEFAULT, from),
                new Sourced<>(VoidedKeys.FILLER, 8.0, Source.DEFAULT, from));
        return new Slab(
                slab.element(),
                slab.zones(),
                slab.xAxisRad(),
                slab.inputs().orElse(usual),
                slab.standing(),
                slab.measured(),
                slab.missing(),
                slab.system(),
                slab.features());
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
