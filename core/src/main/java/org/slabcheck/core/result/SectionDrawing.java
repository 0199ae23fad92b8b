package org.slabcheck.core.result;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.text.Text;

/** A cross-section in mm, with x across and y up from the soffit. Later parts are drawn over earlier ones. */
public record SectionDrawing(Text title, List<Part> parts) {
    /** What a part is made of. */
    public enum Fill {
        CONCRETE,
        PRECAST,
        VOID,
        STEEL,
        TEXTILE
    }

    /** The shape is an area, or a line for a sheet, a textile or bars seen from the side. The label may be empty. */
    public record Part(Geometry shape, Fill fill, Text label) {}
}
