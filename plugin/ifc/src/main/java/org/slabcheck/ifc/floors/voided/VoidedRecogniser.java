package org.slabcheck.ifc.floors.voided;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Recogniser;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.step.EntityException;

/** Tells voided, waffle and ribbed slabs by what is drawn in and under them, or else by their names and layers. */
public final class VoidedRecogniser implements Recogniser {
    @Override
    public List<Claim> recognise(Survey survey) {
        Building building = survey.building();
        List<Body> slabs = new ArrayList<>(survey.slabs());
        List<Element> unread = building.model().elements("IfcSlab").stream()
                .filter(slab -> building.body(slab).isEmpty())
                .toList();
        Formers formers = new Formers(building, slabs);
        List<Claim> claims = new ArrayList<>();
        slabs.forEach(slab ->
                guarded(() -> new SlabReading(survey, formers, slab).claim()).ifPresent(claims::add));
        unread.forEach(slab ->
                guarded(() -> SlabReading.withoutBody(survey, formers, slab)).ifPresent(claims::add));
        return claims;
    }

    /** An unreadable entity of a slab is met again, and reported, when the slab itself is read. */
    private static Optional<Claim> guarded(Supplier<Optional<Claim>> reading) {
        try {
            return reading.get();
        } catch (EntityException e) {
            return Optional.empty();
        }
    }
}
