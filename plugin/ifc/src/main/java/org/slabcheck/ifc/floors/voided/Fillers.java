package org.slabcheck.ifc.floors.voided;

import java.util.List;
import java.util.Optional;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.voided.VoidedKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Vocabulary;

/** Weighs what stays in the voids, by its names. */
final class Fillers {
    private static final Catalog TEXT = Catalog.of(Fillers.class);
    private static final Vocabulary LIGHT = Vocabulary.of(Fillers.class, "LIGHT");
    private static final Vocabulary CLAY = Vocabulary.of(Fillers.class, "CLAY");
    private static final Vocabulary HEAVY = Vocabulary.of(Fillers.class, "HEAVY");

    /** Hollow blocks, per gross volume, in kN/m3. */
    private static final double CLAY_KN_M3 = 7;

    private static final double CONCRETE_KN_M3 = 11;

    private Fillers() {}

    /** Foam and plastic weigh under 1 % of the slab and are left out. Any other weight is a guess, and so a default. */
    static Sourced<Double> weight(List<String> names) {
        Optional<String> light = LIGHT.firstIn(names);
        Optional<Sourced<Double>> blocks = blocks(names);
        if (light.isEmpty() && blocks.isPresent()) {
            return blocks.get();
        }
        return light.or(() -> Formers.WORDS.firstIn(names))
                .map(Fillers::none)
                .orElseGet(() -> new Sourced<>(VoidedKeys.FILLER, 0.0, Source.DEFAULT, TEXT.text("unknownFiller")));
    }

    /** For foam, and for hollow plastic such as every sphere is. */
    static Sourced<Double> none(String name) {
        return new Sourced<>(VoidedKeys.FILLER, 0.0, Source.MODEL, TEXT.text("lightFiller", name));
    }

    /** Empty unless the names speak of blocks of clay or concrete. */
    static Optional<Sourced<Double>> blocks(List<String> names) {
        return HEAVY.firstIn(names)
                .map(name -> guess(CONCRETE_KN_M3, name))
                .or(() -> CLAY.firstIn(names).map(name -> guess(CLAY_KN_M3, name)));
    }

    private static Sourced<Double> guess(double weightKnM3, String name) {
        return new Sourced<>(VoidedKeys.FILLER, weightKnM3, Source.DEFAULT, TEXT.text("blockFiller", name));
    }
}
