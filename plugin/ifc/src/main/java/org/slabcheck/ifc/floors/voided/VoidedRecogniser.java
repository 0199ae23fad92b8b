package org.slabcheck.ifc.floors.voided;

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

/** Tells voided floors by their names. */
public final class VoidedRecogniser implements Recogniser {
    private static final Catalog TEXT = Catalog.of(VoidedRecogniser.class);
    private static final List<Map.Entry<SystemKind, Vocabulary>> WORDS = List.of(
            Map.entry(SystemKind.VOIDED, Vocabulary.of(VoidedRecogniser.class, "VOIDED")),
            Map.entry(SystemKind.WAFFLE, Vocabulary.of(VoidedRecogniser.class, "WAFFLE")),
            Map.entry(SystemKind.RIBBED, Vocabulary.of(VoidedRecogniser.class, "RIBBED")));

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
