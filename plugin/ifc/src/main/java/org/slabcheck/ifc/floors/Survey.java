package org.slabcheck.ifc.floors;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.spec.FloorKeys;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.model.Element;

/**
 * What a recogniser sees.
 *
 * @param slabs the IfcSlabs that may be concrete floors: no stairs, foundations, timber or inserts, but toppings and
 *     finishes that only their place would give away
 * @param inputs what the user and the model say of an element; nothing if its own input set is wrong
 */
public record Survey(Building building, List<Body> slabs, Function<Element, Inputs> inputs) {

    /** The system that the user gives an element. A recogniser of that system should claim it whatever its name. */
    public Optional<SystemKind> statedSystem(Element element) {
        return inputs.apply(element).find(FloorKeys.SYSTEM).map(Sourced::value);
    }
}
