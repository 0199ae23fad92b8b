package org.slabcheck.ifc.extract;

import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Material;
import org.slabcheck.ifc.model.Element;
import org.slabcheck.ifc.shape.Solid;

/** A wall, column, beam or slab whose shape could be read. */
record Body(Element element, Solid solid, Material material) {
    private static final double THINNEST_BEARING_WALL_M = 0.099;

    ElementRef ref() {
        return element.ref();
    }

    boolean isUpright() {
        return element.isA("IfcWall") || element.isA("IfcColumn");
    }

    Envelope bounds() {
        return solid.plan().getEnvelopeInternal();
    }

    /**
     * Exporters often mark real concrete structure as not load-bearing, so the flag counts only against other materials.
     */
    boolean canBear(double widthM) {
        if (!element.isA("IfcWall")) {
            return material != Material.LIGHT;
        }
        boolean plausible = material == Material.MASONRY || material == Material.UNKNOWN;
        return widthM >= THINNEST_BEARING_WALL_M && (material == Material.CONCRETE || flag().orElse(plausible));
    }

    /** Whether the model says more for it than that it is not a partition. */
    boolean isSurelyStructural() {
        return !element.isA("IfcWall") || material == Material.CONCRETE || flag().orElse(false);
    }

    private Optional<Boolean> flag() {
        return element.properties().stream()
                .filter(property -> property.name().equals("LoadBearing") && property.value() instanceof Boolean)
                .map(property -> (Boolean) property.value())
                .findFirst();
    }
}
