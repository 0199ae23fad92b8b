package org.slabcheck.core.system.plate;

import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.slabcheck.core.analysis.plate.PlateStiffness;
import org.slabcheck.core.code.ConcreteRules;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.input.Wildcards;
import org.slabcheck.core.plan.Point3;

/**
 * An area of one slab that has one section.
 *
 * @param depthM about the effective depth, which places the sections for shear
 * @param stiffness about the panel's own axes
 * @param fixedWalls the walls that clamp it
 * @param axisRad the direction of its X bars or ribs, from the world's x axis
 * @param webShare the share of a vertical cut that is concrete at mid-depth: 1 for a solid slab
 * @param leastStripM no moment or shear is averaged over less than this, such as the spacing of ribs
 */
public record Panel(
        Slab slab,
        Slab.Zone zone,
        double depthM,
        double modulusKnM2,
        PlateStiffness stiffness,
        Predicate<ElementRef> fixedWalls,
        double axisRad,
        double webShare,
        double leastStripM) {
    /** From the cover to the middle of a mat of ordinary bars, in mm. */
    private static final double HALF_MAT_MM = 10;

    /** A solid panel, with the cover and the fixed edges that the log gives. */
    public static Panel solid(Slab slab, Slab.Zone zone, InputLog log, ConcreteRules rules) {
        Optional<Wildcards> fixed = log.useIfGiven(InputKeys.FIXED_EDGES);
        double h = zone.thicknessM();
        return new Panel(
                slab,
                zone,
                Math.max(h - (log.use(InputKeys.COVER) + HALF_MAT_MM) / 1000, h / 2),
                rules.modulusKnM2(),
                PlateStiffness.solid(rules.modulusKnM2(), rules.poisson(), h),
                wall -> fixed.filter(names -> names.matchName(wall.name()) || names.matchId(wall.globalId()))
                        .isPresent(),
                slab.xAxisRad(),
                1,
                0);
    }

    /** This panel with ribs or voids. */
    public Panel ribbed(PlateStiffness equivalent, double ribAxisRad, double ribShare, double spacingM) {
        return new Panel(slab, zone, depthM, modulusKnM2, equivalent, fixedWalls, ribAxisRad, ribShare, spacingM);
    }

    public double thicknessMm() {
        return 1000 * zone.thicknessM();
    }

    public Point3 onTop(Coordinate at) {
        return new Point3(at.x, at.y, zone.topM());
    }
}
