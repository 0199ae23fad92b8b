package org.slabcheck.core.system.loading;

import java.util.ArrayList;
import java.util.List;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;

/** Every floor system takes from here what a slab carries besides its own weight. */
public final class SlabLoads {
    private SlabLoads() {}

    /** Characteristic loads in world axes. Each input that they rest on is recorded in the log. */
    public static List<Load> on(Slab slab, InputLog log, DesignCode code) {
        List<Load> loads = new ArrayList<>(slab.standing());
        for (Slab.Zone zone : slab.zones()) {
            loads.add(new Load(zone.area(), log.use(InputKeys.SUPERIMPOSED_DEAD), Action.FINISHES));
            loads.add(new Load(zone.area(), log.use(InputKeys.IMPOSED), Action.IMPOSED));
        }
        return loads;
    }
}
