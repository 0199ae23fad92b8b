package org.slabcheck.core.spec.use;

import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.Feature;
import org.slabcheck.core.input.Source;
import org.slabcheck.core.text.Text;

/**
 * An area of a slab with its own added dead load or imposed load, which there takes the place of the slab's input.
 * Where zones of one action overlap, the heaviest counts.
 *
 * @param id of the element or action that it comes from
 * @param category a category of the design code or the name of a use; empty if it is not known
 * @param knM2 empty if the category gives the load
 * @param least whether it is only a lower bound, so that a heavier input stands
 */
public record UseZone(
        int id,
        Geometry area,
        Action action,
        String category,
        OptionalDouble knM2,
        boolean least,
        Source source,
        Text from)
        implements Feature {
    public UseZone over(Geometry other) {
        return new UseZone(id, other, action, category, knM2, least, source, from);
    }
}
