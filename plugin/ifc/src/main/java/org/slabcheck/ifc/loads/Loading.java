package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.Inputs;
import org.slabcheck.core.input.Sourced;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.model.IfcModel;

/** All that extraction asks of this package, for one model. */
public final class Loading {
    private static final Catalog TEXT = Catalog.of(Loading.class);

    private final ModelInputs inputs;

    public Loading(IfcModel model, Overrides overrides) {
        inputs = new ModelInputs(model, overrides);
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
     * Gives the step that adds loads, measured inputs and features to one floor. It may throw for that floor alone.
     *
     * @param building without the parts that floors have absorbed
     * @param floors all that are to be analysed, with their supports and no loads yet
     * @param outOfScope the slabs that are no floors, such as finishes
     */
    public UnaryOperator<Floor> on(Building building, List<Floor> floors, Set<ElementRef> outOfScope) {
        Set<ElementRef> bearing = new HashSet<>();
        floors.forEach(floor -> floor.supports().forEach(support -> bearing.add(support.element())));
        return floor -> {
            Standing standing = new Standing(building, floor.supports());
            return new Floor(
                    floor.slabs().stream()
                            .map(slab -> loaded(slab, standing.on(slab), bearing))
                            .toList(),
                    floor.supports());
        };
    }

    /** Slabs, walls, columns and beams for elements that have no body, such as the members of an analysis model. */
    public List<Body> extraBodies() {
        return List.of();
    }

    private static Slab loaded(Slab slab, List<Standing.Item> standing, Set<ElementRef> bearing) {
        List<MissingCheck> missing = new ArrayList<>(slab.missing());
        if (standing.stream().anyMatch(item -> bearing.contains(item.body().ref()))) {
            missing.add(new MissingCheck("loading.floorsAbove", TEXT.text("floorsAbove")));
        }
        return new Slab(
                slab.element(),
                slab.zones(),
                slab.xAxisRad(),
                slab.inputs(),
                Stream.concat(slab.standing().stream(), standing.stream().map(Standing.Item::load))
                        .toList(),
                Stream.concat(slab.measured().stream(), standing.stream().map(Standing.Item::shown))
                        .toList(),
                missing,
                slab.system(),
                slab.features());
    }
}
