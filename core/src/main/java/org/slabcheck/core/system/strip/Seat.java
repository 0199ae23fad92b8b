package org.slabcheck.core.system.strip;

import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Material;

/**
 * Where a strip crosses a wall or a beam, or several that stand close together.
 *
 * @param fromM its faces along the strip, as is {@code toM}
 */
public record Seat(ElementRef element, Material material, double fromM, double toM) {
    public double widthM() {
        return toM - fromM;
    }
}
