package org.slabcheck.core.system.plate;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.analysis.cut.Peak;
import org.slabcheck.core.analysis.cut.ShearCut;
import org.slabcheck.core.plan.Point3;

/**
 * What one panel must resist at the ultimate limit state. Places are in world axes.
 *
 * @param moments lacks a layer for which the panel has no section
 * @param shears with their normals in the slab's own X and Y
 */
public record Demand(Panel panel, Map<Layer, Peak> moments, List<ShearCut> shears) {
    public double thicknessMm() {
        return 1000 * panel.zone().thicknessM();
    }

    public Point3 onTop(Coordinate at) {
        return new Point3(at.x, at.y, panel.zone().topM());
    }
}
