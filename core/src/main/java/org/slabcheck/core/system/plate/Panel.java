package org.slabcheck.core.system.plate;

import java.util.function.Predicate;
import org.slabcheck.core.analysis.plate.PlateStiffness;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Slab;

/**
 * An area of one slab that has one section.
 *
 * @param depthM about the effective depth, which places the sections for shear
 * @param fixedWalls the walls that clamp it
 */
public record Panel(
        Slab slab,
        Slab.Zone zone,
        double depthM,
        double modulusKnM2,
        PlateStiffness stiffness,
        Predicate<ElementRef> fixedWalls) {}
