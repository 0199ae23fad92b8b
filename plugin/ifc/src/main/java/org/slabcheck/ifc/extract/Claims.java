package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.FloorKeys;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.floors.Claim;
import org.slabcheck.ifc.floors.Recogniser;
import org.slabcheck.ifc.floors.Survey;
import org.slabcheck.ifc.floors.composite.CompositeRecogniser;
import org.slabcheck.ifc.floors.precast.PrecastRecogniser;
import org.slabcheck.ifc.floors.voided.VoidedRecogniser;
import org.slabcheck.ifc.model.Element;

/** Asks each recogniser for its floors, and settles who has which element. */
final class Claims {
    private static final Catalog TEXT = Catalog.of(Claims.class);

    /** A deck's sheet or a plank says more of a floor than voids in the concrete above them. */
    private static final List<Recogniser> RECOGNISERS =
            List.of(new CompositeRecogniser(), new PrecastRecogniser(), new VoidedRecogniser());

    private final Map<Element, Claim> byElement = new LinkedHashMap<>();
    private final Map<Element, List<ElementRef>> wholes = new LinkedHashMap<>();

    Claims(Survey survey) {
        for (Recogniser recogniser : RECOGNISERS) {
            recogniser.recognise(survey).stream()
                    .filter(claim -> isAllowed(claim, survey))
                    .forEach(this::add);
        }
    }

    private static boolean isAllowed(Claim claim, Survey survey) {
        Element element = claim.body().element();
        return survey.statedSystem(element).orElse(claim.system()) == claim.system()
                && !Scope.isIgnored(survey.inputs().apply(element));
    }

    private void add(Claim claim) {
        Element element = claim.body().element();
        if (!wholes.containsKey(element) && byElement.putIfAbsent(element, claim) == null) {
            claim.parts().stream()
                    .filter(part -> !byElement.containsKey(part))
                    .forEach(part -> wholes.computeIfAbsent(part, key -> new ArrayList<>())
                            .add(element.ref()));
        }
    }

    /** A slab that nobody has claimed is solid, unless the user says otherwise. */
    Claim on(Body slab, Inputs inputs) {
        Claim claim = byElement.get(slab.element());
        if (claim != null) {
            return claim;
        }
        SystemKind system = inputs.find(FloorKeys.SYSTEM).map(Sourced::value).orElse(SystemKind.SOLID);
        return Claim.of(slab, system, TEXT.text("noOtherSystem"));
    }

    boolean has(Element element) {
        return byElement.containsKey(element);
    }

    List<Body> bodies() {
        return byElement.values().stream().map(Claim::body).toList();
    }

    /** Each absorbed element, and the floors that it is part of. */
    Map<Element, List<ElementRef>> wholes() {
        return wholes;
    }
}
