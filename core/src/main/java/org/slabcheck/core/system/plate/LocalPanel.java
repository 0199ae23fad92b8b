package org.slabcheck.core.system.plate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/** A panel, or one separate piece of it, in the floor's own axes. */
record LocalPanel(Panel panel, Geometry area) {
    double thicknessM() {
        return panel.zone().thicknessM();
    }

    static LocalPanel nearest(List<LocalPanel> panels, Geometry to) {
        return Collections.min(panels, Comparator.comparingDouble(panel -> panel.area.distance(to)));
    }
}
