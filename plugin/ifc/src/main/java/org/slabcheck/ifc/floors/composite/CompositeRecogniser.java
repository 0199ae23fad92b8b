package org.slabcheck.ifc.floors.composite;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Recogniser;
import org.slabcheck.ifc.floors.Survey;

/** Tells composite floors by the sheets or planks under them, by their names and layers, or by their underside. */
public final class CompositeRecogniser implements Recogniser {
    @Override
    public List<Claim> recognise(Survey survey) {
        if (survey.slabs().isEmpty()) {
            return List.of();
        }
        Decks decks = new Decks(survey);
        TrcFloors trc = new TrcFloors(survey);
        // What is cast on a plank comes first, and absorbs it.
        return survey.slabs().stream()
                .sorted(Comparator.comparing(trc::isPlank))
                .flatMap(slab -> {
                    boolean statedDeck = survey.statedSystem(slab.element()).equals(Optional.of(SystemKind.STEEL_DECK));
                    return (statedDeck ? decks.claim(slab) : trc.claim(slab).or(() -> decks.claim(slab))).stream();
                })
                .toList();
    }
}
