package org.slabcheck.ifc.extract;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.Plan;

/**
 * The slabs of one floor and what carries them.
 *
 * @param assumed those of the supports that the model gives no good reason to trust
 */
record Layout(List<Deck> decks, List<Support> supports, List<ElementRef> assumed) {

    Geometry plan() {
        return Plan.union(decks.stream().map(Deck::plan).toList());
    }

    Coverage coverage() {
        return new Coverage(supports);
    }

    /** With those of the elements that are among its supports assumed too. */
    Layout doubting(List<ElementRef> elements) {
        return new Layout(
                decks,
                supports,
                Stream.concat(
                                assumed.stream(),
                                supports.stream().map(Support::element).filter(elements::contains))
                        .distinct()
                        .toList());
    }
}
