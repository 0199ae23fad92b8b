package org.slabcheck.core.system.plate;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.result.Effects;
import org.slabcheck.core.result.FieldMap;

/** What the analysis of its floor means for one slab. Places are in world axes. */
public final class SlabEffects {
    private final List<Plate> plates;
    private final List<Demand> demands;

    SlabEffects(Slab slab, List<Plate> plates) {
        this(
                plates,
                plates.stream()
                        .flatMap(plate -> plate.demands().stream())
                        .filter(demand -> demand.panel().slab().element().equals(slab.element()))
                        .toList());
    }

    private SlabEffects(List<Plate> plates, List<Demand> demands) {
        this.plates = plates;
        this.demands = demands;
    }

    /** The effects on some of the slab's panels alone. */
    public SlabEffects only(Predicate<Panel> wanted) {
        return new SlabEffects(
                plates,
                demands.stream().filter(demand -> wanted.test(demand.panel())).toList());
    }

    /** One for each separate piece of a panel, if it has a span that a design section can cut. */
    public List<Demand> demands() {
        return demands.stream().filter(Demand::hasSpan).toList();
    }

    public Effects totals() {
        return plates.stream().map(Plate::effects).reduce(Effects::plus).orElseThrow();
    }

    /** The columns, wall ends and concentrated loads that could punch through these panels. */
    List<PunchingPlace> punchingPlaces() {
        return demands.stream()
                .flatMap(demand -> demand.plate().sites().at(demand).stream())
                .toList();
    }

    /** The ultimate moments and the elastic deflection; and the steel, by a function from a moment in kNm/m to mm2/m. */
    public List<FieldMap> maps(BiFunction<Panel, Layer, DoubleUnaryOperator> steel) {
        return demands.isEmpty() ? List.of() : new Maps(demands).all(steel);
    }

    List<Demand> pieces() {
        return demands;
    }
}
