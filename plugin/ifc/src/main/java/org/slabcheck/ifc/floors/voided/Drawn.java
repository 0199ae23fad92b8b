package org.slabcheck.ifc.floors.voided;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.model.Element;

/**
 * The hollows that a model shows in a slab, in one of the ways of drawing them.
 *
 * @param zones the slab with its hollows filled, through all its layers; the hollows lie in the first
 * @param parts the elements that are no more than a part of the slab
 */
record Drawn(List<Hollow> hollows, List<Slab.Zone> zones, List<Element> parts, Text from) {
    /** No hollow is wider than this, in metres. A wider recess is a thinner part of the slab. */
    private static final double WIDEST_M = 2.1;

    static boolean isNarrow(Geometry plan) {
        return Plan.offset(plan, -WIDEST_M / 2).isEmpty();
    }
}
