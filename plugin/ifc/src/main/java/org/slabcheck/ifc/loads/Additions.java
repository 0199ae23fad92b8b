package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.slabcheck.core.floor.Feature;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Input;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.text.Numbers;
import org.slabcheck.core.text.Text;

/** What is added to one slab. */
final class Additions {
    final List<Load> loads = new ArrayList<>();
    final List<Input> shown = new ArrayList<>();
    final List<MissingCheck> missing = new ArrayList<>();
    final List<Feature> features = new ArrayList<>();

    /** Inputs that come before all the slab's others. */
    final List<Sourced<?>> inputs = new ArrayList<>();

    void add(String name, Load load, Source source, Text from) {
        loads.add(load);
        shown.add(new Input(
                name,
                Numbers.brief(load.intensity()),
                List.of("kN", "kN/m", "kN/m2").get(load.where().getDimension()),
                source,
                from));
    }

    Slab to(Slab slab) {
        Slab loaded = slab.carrying(loads, shown, missing);
        return new Slab(
                slab.element(),
                slab.zones(),
                slab.xAxisRad(),
                new Inputs(Stream.concat(Stream.of(List.copyOf(inputs)), slab.inputs().layers().stream())
                        .toList()),
                loaded.standing(),
                loaded.measured(),
                loaded.missing(),
                slab.system(),
                Stream.concat(slab.features().stream(), features.stream()).toList());
    }
}
