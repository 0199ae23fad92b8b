package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.shape.Solid;

/** Finds the slabs that may hang from a slab, or hold it back, without being analysed with it. */
final class Neighbours {
    /** A step in level of up to this many metres still joins two slabs. */
    private static final double STEP_M = 0.3;

    /** A thermal break is no wider than this, in metres. */
    private static final double BREAK_M = 0.15;

    private final Building building;
    private final Map<String, List<Element>> unplacedByStorey;

    Neighbours(Building building) {
        this.building = building;
        unplacedByStorey = building.model().elements("IfcSlab").stream()
                .filter(slab -> building.fault(slab).isPresent())
                .collect(Collectors.groupingBy(Element::storey));
    }

    /** Those that touch it, share a beam with it, or lie somewhere unknown in its storey. */
    List<ElementRef> of(Body slab, List<SupportResult> supports) {
        Solid solid = slab.solid();
        List<Geometry> reach = new ArrayList<>(List.of(Plan.offset(solid.plan(), BREAK_M)));
        supports.stream().filter(support -> support.kind() == SupportKind.BEAM).forEach(beam -> reach.add(beam.plan()));
        Stream<ElementRef> near =
                building
                        .slabsNear(Plan.FACTORY.buildGeometry(reach), solid.bottom() - STEP_M, solid.top() + STEP_M)
                        .stream()
                        .filter(other -> !other.equals(slab))
                        .map(Body::ref);
        Stream<ElementRef> unplaced = unplacedByStorey
                .getOrDefault(slab.element().storey(), List.of())
                .stream()
                .map(Element::ref);
        return Stream.concat(near, unplaced).toList();
    }
}
