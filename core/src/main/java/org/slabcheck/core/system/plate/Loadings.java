package org.slabcheck.core.system.plate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.analysis.cut.Bays;
import org.slabcheck.core.analysis.cut.LoadCases;
import org.slabcheck.core.analysis.plate.NodalForces;
import org.slabcheck.core.analysis.plate.PlateAnalysis;
import org.slabcheck.core.analysis.plate.PlateLoad;
import org.slabcheck.core.analysis.plate.PlateSolution;
import org.slabcheck.core.code.Combination;
import org.slabcheck.core.code.DesignCode;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.system.Reaction;

/** Solves a plate once for each kind of load and for each case of bays, and combines those by the code. */
final class Loadings {
    /** One load of each kind, standing for all that are factored alike. */
    private final List<Load> kinds = new ArrayList<>();

    private final List<PlateSolution> solutions;
    private final List<PlateSolution> bayCases;

    /** The loads are characteristic, and in the plate's axes. */
    Loadings(PlateAnalysis analysis, Bays bays, List<Load> loads) {
        Map<String, List<Load>> byKind = new TreeMap<>();
        loads.forEach(load -> byKind.computeIfAbsent(load.action() + " " + load.category(), key -> new ArrayList<>())
                .add(load));
        List<NodalForces> cases = new ArrayList<>();
        double[] imposed = new double[analysis.mesh().nodeCount()];
        for (List<Load> alike : byKind.values()) {
            NodalForces forces = analysis.nodalForces(alike.stream()
                    .map(load -> new PlateLoad(load.where(), load.intensity()))
                    .toList());
            kinds.add(alike.get(0));
            cases.add(forces);
            if (!alike.get(0).action().isPermanent()) {
                forces.addTo(imposed);
            }
        }
        bays.split(imposed).forEach(forces -> cases.add(NodalForces.of(forces)));
        List<PlateSolution> all = analysis.solveAll(cases);
        solutions = all.subList(0, kinds.size());
        bayCases = all.subList(kinds.size(), all.size());
    }

    LoadCases combined(DesignCode code) {
        List<Combination> combinations = new ArrayList<>(List.of(code.characteristic(), code.quasiPermanent()));
        combinations.addAll(code.ultimate());
        List<LoadCases.Combined> all = IntStream.range(0, combinations.size())
                .mapToObj(i -> combine(combinations.get(i), bayCases.size() + i))
                .toList();
        List<LoadCases.Combined> ultimate = all.stream()
                .skip(2)
                .sorted(Comparator.comparingDouble(each -> -each.all().totalLoadKn()))
                .toList();
        return LoadCases.of(ultimate, all.get(0), all.get(1), bayCases);
    }

    /** A force of each kind of load, spread evenly over a point or a line. */
    List<Reaction> reactions(ElementRef support, Geometry where, ToDoubleFunction<PlateSolution> force) {
        double length = where.getDimension() == 0 ? 1 : where.getLength();
        return IntStream.range(0, kinds.size())
                .mapToObj(i -> new Load(
                        where,
                        force.applyAsDouble(solutions.get(i)) / length,
                        kinds.get(i).action(),
                        kinds.get(i).category()))
                .filter(load -> load.intensity() != 0)
                .map(load -> new Reaction(support, load))
                .toList();
    }

    private LoadCases.Combined combine(Combination combination, int place) {
        double[] factors = kinds.stream().mapToDouble(combination::factor).toArray();
        double imposed = kinds.stream()
                .filter(kind -> !kind.action().isPermanent())
                .mapToDouble(combination::factor)
                .max()
                .orElse(0);
        return new LoadCases.Combined(PlateSolution.sum(solutions, factors), imposed, place);
    }
}
