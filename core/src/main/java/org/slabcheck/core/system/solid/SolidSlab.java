package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.system.loading.SlabLoads;
import org.slabcheck.core.system.plate.Panel;
import org.slabcheck.core.system.plate.PlateSlab;
import org.slabcheck.core.system.plate.SlabEffects;

/** One solid slab, cast in place. */
public final class SolidSlab implements PlateSlab {
    private final SolidDesign.Basis basis;
    private final List<Panel> panels;

    public SolidSlab(Slab slab, DesignCode code) {
        this(slab, code, false);
    }

    private SolidSlab(Slab slab, DesignCode code, boolean strengthened) {
        InputLog log = new InputLog(slab.inputs().orElse(code.defaults()));
        slab.measured().forEach(log::add);
        ConcreteRules rules = code.rules(log);
        panels = Zones.of(slab).stream()
                .map(zone -> Panel.solid(slab, zone, log, rules))
                .toList();
        List<Load> loads = new ArrayList<>(SlabLoads.on(slab, log, code));
        slab.zones()
                .forEach(zone -> loads.add(
                        new Load(zone.area(), code.concreteWeightKnM3() * zone.thicknessM(), Action.PERMANENT)));
        basis = new SolidDesign.Basis(slab, code, log, loads, strengthened);
    }

    @Override
    public Slab slab() {
        return basis.slab();
    }

    @Override
    public List<Panel> panels() {
        return panels;
    }

    @Override
    public List<Load> loads() {
        return basis.loads();
    }

    /** Each design has a log of its own, so that what one chooses does not reach the next. */
    @Override
    public SolidDesign design(SlabEffects effects) {
        InputLog log = new InputLog(slab().inputs().orElse(basis.code().defaults()));
        basis.log().used().forEach(log::add);
        return new SolidDesign(
                new SolidDesign.Basis(slab(), basis.code(), log, loads(), basis.strengthened()), effects);
    }

    @Override
    public Optional<PlateSlab> thickened(double extraM) {
        Slab slab = slab();
        List<Slab.Zone> zones = slab.zones().stream()
                .map(zone -> new Slab.Zone(zone.area(), zone.thicknessM() + extraM, zone.topM()))
                .toList();
        return Optional.of(new SolidSlab(
                new Slab(
                        slab.element(),
                        zones,
                        slab.xAxisRad(),
                        slab.inputs(),
                        slab.standing(),
                        slab.measured(),
                        slab.missing(),
                        slab.system(),
                        slab.features()),
                basis.code(),
                true));
    }
}
