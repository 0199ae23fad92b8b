package org.slabcheck.core.floor;

import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/** An element that carries a floor, in world axes and metres. */
public sealed interface Support {
    ElementRef element();

    /** Its plan where it meets the floor. */
    Geometry footprint();

    SupportKind kind();

    /** A wall, which holds the floor along its centre line. */
    record Wall(ElementRef element, Geometry footprint, double heightM, Material material) implements Support {
        @Override
        public SupportKind kind() {
            return SupportKind.WALL;
        }
    }

    /** A column, with the length below the floor and any length that goes on above it. */
    record Column(ElementRef element, Geometry footprint, Shaft below, Optional<Shaft> above) implements Support {
        @Override
        public SupportKind kind() {
            return SupportKind.COLUMN;
        }
    }

    /** One storey of a column. */
    record Shaft(Geometry section, double lengthM, Material material) {}

    /**
     * A beam, which may carry the floor or only another beam.
     *
     * @param section its cross-section, with y the world's height
     */
    record Beam(ElementRef element, Geometry footprint, Geometry section, Material material) implements Support {
        @Override
        public SupportKind kind() {
            return SupportKind.BEAM;
        }
    }
}
