package org.slabcheck.ifc.floors.precast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Recogniser;
import org.slabcheck.ifc.floors.Survey;

/** Tells precast floors by their names. */
public final class PrecastRecogniser implements Recogniser {
    private static final Catalog TEXT = Catalog.of(PrecastRecogniser.class);
    private static final List<Map.Entry<SystemKind, Vocabulary>> WORDS = List.of(
            Map.entry(SystemKind.HOLLOW_CORE, Vocabulary.of(PrecastRecogniser.class, "HOLLOW_CORE")),
            Map.entry(SystemKind.DOUBLE_TEE, Vocabulary.of(PrecastRecogniser.class, "DOUBLE_TEE")),
            Map.entry(SystemKind.PLANK, Vocabulary.of(PrecastRecogniser.class, "PLANK")));

    @Override
    public List<Claim> recognise(Survey survey) {
        List<Claim> claims = new ArrayList<>();
        for (Body slab : survey.slabs()) {
            for (Map.Entry<SystemKind, Vocabulary> words : WORDS) {
                words.getValue()
                        .firstIn(slab.names())
                        .ifPresent(name -> claims.add(Claim.of(slab, words.getKey(), TEXT.text("byName", name))
                                .refused(TEXT.text("noChecks", name))));
            }
        }
        return claims;
    }
}
