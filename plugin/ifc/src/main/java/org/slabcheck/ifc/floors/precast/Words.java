package org.slabcheck.ifc.floors.precast;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.MaterialLayer;

/** The terms of this package's vocabulary. */
final class Words {
    static final Vocabulary HOLLOW_CORE = Vocabulary.of(Words.class, "HOLLOW_CORE");
    static final Vocabulary DOUBLE_TEE = Vocabulary.of(Words.class, "DOUBLE_TEE");
    static final Vocabulary FILIGREE = Vocabulary.of(Words.class, "FILIGREE");
    static final Vocabulary JOISTS = Vocabulary.of(Words.class, "JOISTS");
    static final Vocabulary MAYBE_HOLLOW = Vocabulary.of(Words.class, "MAYBE_HOLLOW");
    static final Vocabulary MAYBE_TEE = Vocabulary.of(Words.class, "MAYBE_TEE");
    static final Vocabulary PRECAST = Vocabulary.of(Words.class, "PRECAST");
    static final Vocabulary PLANK = Vocabulary.of(Words.class, "PLANK");
    static final Vocabulary IN_SITU = Vocabulary.of(Words.class, "IN_SITU");
    static final Vocabulary TOPPING = Vocabulary.of(Words.class, "TOPPING");
    static final Vocabulary FINISH = Vocabulary.of(Words.class, "FINISH");

    private Words() {}

    /** The one layer of several that is named as precast. */
    static Optional<MaterialLayer> precastLayer(Body body) {
        List<MaterialLayer> found = body.layers().stream()
                .filter(layer -> layer.thicknessM() > 0.029 && !TOPPING.isIn(layer.name()))
                .filter(layer -> Stream.of(HOLLOW_CORE, DOUBLE_TEE, FILIGREE, PRECAST, PLANK)
                        .anyMatch(words -> words.isIn(layer.name())))
                .toList();
        return body.layers().size() > 1 && found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
