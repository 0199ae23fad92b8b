package org.slabcheck.ifc.floors.voided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.ifc.building.Materials;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.MaterialLayer;

/**
 * Where the structure lies among a slab's layers, in metres.
 *
 * @param aboveM of the finishes on it
 * @param otherM of all layers that are no part of it
 * @param core the layer of blocks or voids between its ribs, if it has one
 */
record Layers(double aboveM, double otherM, Optional<Core> core) {
    private static final Vocabulary BLOCKS = Vocabulary.of(Layers.class, "CLAY");
    private static final double THICKEST_FLANGE_M = 0.151;
    private static final double THINNEST_CORE_M = 0.079;

    /** A layer of ribs, with the concrete over it and any under it. */
    record Core(MaterialLayer layer, double topFlangeM, double bottomFlangeM) {}

    /**
     * Exporters list the top layer first, unless the ribs show otherwise.
     *
     * @param drawnM the depth of the body, which may leave layers out
     * @param named whether the slab is known to be voided or ribbed, so that any thick layer under its topping is the core
     */
    static Layers of(List<MaterialLayer> listed, Materials materials, double drawnM, boolean named) {
        List<MaterialLayer> layers = new ArrayList<>(listed);
        Predicate<MaterialLayer> concrete = layer -> materials.of(layer) == Material.CONCRETE;
        Predicate<MaterialLayer> filler = layer -> layer.thicknessM() > THINNEST_CORE_M
                && (Formers.WORDS.isIn(layer.name()) || BLOCKS.isIn(layer.name()) || (named && !concrete.test(layer)));
        boolean thin = layers.stream()
                .filter(concrete.and(filler.negate()))
                .allMatch(layer -> layer.thicknessM() < THICKEST_FLANGE_M);
        for (int turn = 0; turn < 2 && thin; turn++) {
            for (int i = 1; i < layers.size(); i++) {
                MaterialLayer over = layers.get(i - 1);
                if (filler.test(layers.get(i))
                        && concrete.test(over)
                        && over.thicknessM() > 0
                        && over.thicknessM() <= layers.get(i).thicknessM()) {
                    double under = i + 1 < layers.size() && concrete.test(layers.get(i + 1))
                            ? layers.get(i + 1).thicknessM()
                            : 0;
                    Core core = new Core(layers.get(i), over.thicknessM(), under);
                    return around(
                            layers,
                            sum(layers.subList(0, i - 1)),
                            over.thicknessM() + core.layer.thicknessM() + under,
                            drawnM,
                            Optional.of(core));
                }
            }
            Collections.reverse(layers);
        }
        return materials
                .core(listed)
                .map(run -> around(listed, run.aboveM(), run.depthM(), drawnM, Optional.empty()))
                .orElse(new Layers(0, 0, Optional.empty()));
    }

    private static Layers around(
            List<MaterialLayer> layers, double aboveM, double depthM, double drawnM, Optional<Core> core) {
        double other = Math.max(0, Math.min(sum(layers), drawnM) - depthM);
        return new Layers(Math.min(other, aboveM), other, core);
    }

    private static double sum(List<MaterialLayer> layers) {
        return layers.stream().mapToDouble(MaterialLayer::thicknessM).sum();
    }

    /** The zones without their finishes. */
    List<Slab.Zone> structure(List<Slab.Zone> zones) {
        return zones.stream()
                .filter(zone -> zone.thicknessM() > otherM + 0.001)
                .map(zone -> new Slab.Zone(
                        zone.area(), SlabShape.tidy(zone.thicknessM() - otherM), SlabShape.tidy(zone.topM() - aboveM)))
                .toList();
    }
}
