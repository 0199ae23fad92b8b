package org.slabcheck.ifc.loads;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Materials;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;
import org.slabcheck.ifc.structural.Members;

/** All that extraction asks of this package, for one model. */
public final class Loading {
    private final ModelInputs inputs;
    private final Optional<Members> members;

    public Loading(IfcModel model, Overrides overrides) {
        inputs = new ModelInputs(model, overrides, new ModelData(model, new Materials()));
        members = Members.of(model);
    }

    /**
     * Throws {@link BadValueException} if the element's own input set is wrong.
     *
     * @param recognised what a floor system has read from the model
     */
    public Inputs inputs(Element element, List<Sourced<?>> recognised) {
        return inputs.of(element, recognised);
    }

    /**
     * Gives the step that adds loads, measured inputs and features to one floor. It may throw for that floor alone, and
     * is for one thread.
     *
     * @param building without the parts that floors have absorbed
     * @param floors all that are to be analysed, with their supports and no loads yet
     * @param outOfScope the slabs that are no floors, such as finishes
     */
    public UnaryOperator<Floor> on(Building building, List<Floor> floors, Set<ElementRef> outOfScope) {
        return floors.isEmpty()
                ? UnaryOperator.identity()
                : new FloorLoads(building, floors, outOfScope, inputs, members)::loaded;
    }

    /** Slabs, walls, columns and beams for elements that have no body, such as the members of an analysis model. */
    public List<Body> extraBodies() {
        return members.map(Members::bodies).orElse(List.of());
    }

    /** The floors of an analysis model that could not be given a body, and why. */
    public Map<Element, Text> shapelessFloors() {
        return members.map(Members::shapelessFloors).orElse(Map.of());
    }
}
