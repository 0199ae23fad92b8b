package org.slabcheck.ifc.floors.composite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Recogniser;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.step.EntityException;

/** Tells composite floors by the sheets or planks under them, by their names and layers, or by their underside. */
public final class CompositeRecogniser implements Recogniser {
    @Override
    public List<Claim> recognise(Survey survey) {
        Optional<Decks> decks = survey.slabs().isEmpty() ? Optional.empty() : Optional.of(new Decks(survey));
        TrcFloors trc = new TrcFloors(survey);
        List<Claim> claims = new ArrayList<>();
        Set<Element> absorbed = new HashSet<>();
        // What is cast on a plank comes first, and absorbs it.
        for (Body slab : Stream.concat(survey.slabs().stream(), trc.otherPlanks())
                .sorted(Comparator.comparing(trc::isPlank))
                .toList()) {
            if (!absorbed.contains(slab.element())) {
                claim(slab, survey, decks, trc).ifPresent(claim -> {
                    claims.add(claim);
                    absorbed.addAll(claim.parts());
                });
            }
        }
        return claims;
    }

    private static Optional<Claim> claim(Body slab, Survey survey, Optional<Decks> decks, TrcFloors trc) {
        try {
            boolean statedDeck = survey.statedSystem(slab.element()).equals(Optional.of(SystemKind.STEEL_DECK));
            Optional<Claim> onPlanks = statedDeck ? Optional.empty() : trc.claim(slab);
            return onPlanks.or(() -> decks.flatMap(found -> found.claim(slab)));
        } catch (EntityException e) {
            // The slab's names and properties are read again for its inputs, and the fault is reported then.
            return Optional.empty();
        }
    }
}
