package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.result.SupportResult;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.model.Element;

/** Finds the slabs that may hang from a slab, or hold it back, without being analysed with it. */
record Neighbours(Building building) {
    /** A step in level of up to this many metres still joins two slabs. */
    private static final double STEP_M = 0.3;

    /** Those that touch it, share a beam with it, or lie somewhere unknown in its storey. */
    List<ElementRef> of(Body slab, List<SupportResult> supports) {
        List<Geometry> reach = new ArrayList<>(List.of(slab.solid().plan()));
        supports.stream().filter(support -> support.kind() == SupportKind.BEAM).forEach(beam -> reach.add(beam.plan()));
        Stream<ElementRef> near = building.slabsNear(Plan.union(reach)).stream()
                .filter(other -> !other.equals(slab))
                .filter(other -> other.solid().bottom() < slab.solid().top() + STEP_M
                        && other.solid().top() > slab.solid().bottom() - STEP_M)
                .map(Body::ref);
        Stream<ElementRef> unplaced = building.model().elements("IfcSlab").stream()
                .filter(other -> building.fault(other).isPresent())
                .filter(other -> other.storey().equals(slab.element().storey()))
                .map(Element::ref);
        return Stream.concat(near, unplaced).toList();
    }
}
