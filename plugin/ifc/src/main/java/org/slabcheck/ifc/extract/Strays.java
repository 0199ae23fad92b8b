package org.slabcheck.ifc.extract;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.TopologyException;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.building.Vocabulary;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.EntityException;

/** Finds the solid floors that were exported as roofs, proxies, plates or beams, and that no floor system has claimed. */
final class Strays {
    private static final Vocabulary FLOOR = Vocabulary.of(Strays.class, "FLOOR");
    private static final Vocabulary SHEET = Vocabulary.of(Strays.class, "SHEET");
    private static final List<String> CLASSES = List.of("IfcRoof", "IfcBuildingElementProxy", "IfcPlate", "IfcBeam");

    private final Building building;
    private final Function<Element, Inputs> inputs;

    Strays(Building building, Function<Element, Inputs> inputs) {
        this.building = building;
        this.inputs = inputs;
    }

    List<Body> find(Claims claims) {
        return CLASSES.stream()
                .flatMap(ifcClass -> building.model().elements(ifcClass).stream())
                .filter(element -> !claims.has(element) && !claims.wholes().containsKey(element))
                .flatMap(element -> ifReadable(element).stream())
                .toList();
    }

    /** It is no IfcSlab, so if it cannot be read, nothing says that it needs a result. */
    private Optional<Body> ifReadable(Element element) {
        try {
            return asFloor(element);
        } catch (EntityException | TopologyException e) {
            return Optional.empty();
        }
    }

    private Optional<Body> asFloor(Element element) {
        boolean inSlab = element.whole()
                .filter(whole -> whole.isA("IfcSlab") || whole.isA("IfcRoof"))
                .isPresent();
        if (inSlab && building.body(element.whole().orElseThrow()).isPresent()) {
            return Optional.empty();
        }
        Material material = building.materials().of(element);
        if (material == Material.STEEL && SHEET.firstIn(Body.namesOf(element)).isPresent()) {
            // A bare deck is listed so that its absence from the checks has a reason, and so that it is no beam.
            return building.body(element)
                    .filter(sheet -> sheet.solid().volume()
                                    < 0.005 * sheet.solid().plan().getArea()
                            && isWide(sheet));
        }
        boolean named = inSlab || FLOOR.firstIn(Body.namesOf(element)).isPresent();
        boolean plausible =
                material == Material.CONCRETE || (material == Material.UNKNOWN && (named || element.isA("IfcRoof")));
        Optional<Body> body =
                plausible ? building.body(element).filter(each -> isPlate(each, named)) : Optional.empty();
        if (body.isPresent()) {
            return body.filter(each -> Scope.isPlausible(each, inputs.apply(element), building));
        }
        // Beams come by the thousand, and only a flat one can be meant.
        boolean possible = !element.isA("IfcBeam")
                || building.body(element).filter(Strays::isFlat).isPresent();
        return possible && Scope.isForced(inputs.apply(element)) ? building.body(element) : Optional.empty();
    }

    private static boolean isWide(Body sheet) {
        return !Plan.offset(sheet.solid().plan(), -0.05).isEmpty();
    }

    private static boolean isFlat(Body body) {
        return body.solid().plan().getArea() > 0.25
                && !Plan.offset(body.solid().plan(), -body.thicknessM()).isEmpty();
    }

    /** A band beam is wide and flat too, but has a slab on it or beside it. */
    private boolean isPlate(Body body, boolean named) {
        Solid solid = body.solid();
        if (solid.plan().getArea() < 1.5 || body.thicknessM() < 0.059 || body.thicknessM() > 0.61) {
            return false;
        }
        double width = named ? Math.max(0.59, 3 * body.thicknessM()) : Math.max(1.19, 5 * body.thicknessM());
        if (Plan.offset(solid.plan(), -width / 2).isEmpty()) {
            return false;
        }
        if (body.element().isA("IfcRoof")) {
            return body.material() == Material.CONCRETE || SlabShape.tilt(solid).slope() < 0.1;
        }
        boolean besideASlab = building.slabsNear(solid.plan(), solid.bottom(), solid.top() + Floor.CONTACT_M).stream()
                .anyMatch(slab -> slab.material().isCastWithSlab());
        return named || !body.element().isA("IfcBeam") || !besideASlab;
    }
}
