package org.slabcheck.ifc.shape;

import java.util.List;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Point3;

/** Another program's triangles for the elements whose own shapes cannot be evaluated. Called from several threads. */
@FunctionalInterface
public interface Meshes {
    Meshes NONE = element -> List.of();

    /** Three corners for each triangle of the body less its openings, in world axes and metres; none if unknown. */
    List<Point3> of(ElementRef element);
}
