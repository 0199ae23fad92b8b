package org.slabcheck.core.system.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Plan;

/** Reduces a slab's zones to those that matter to its stiffness and strength. Its weight always uses the true ones. */
public final class Zones {
    private Zones() {}

    /**
     * Kerbs and other thickenings narrower than three thicknesses are left out, since the slab's bars do not reach into
     * them. Sleeves, sumps and other holes or recesses no wider than the thickness are closed.
     */
    public static List<Slab.Zone> of(Slab slab) {
        Slab.Zone main = Collections.max(
                slab.zones(), Comparator.comparingDouble(zone -> zone.area().getArea()));
        double h = main.thicknessM();
        List<Slab.Zone> kept = new ArrayList<>();
        List<Geometry> plain = new ArrayList<>();
        for (Slab.Zone zone : slab.zones()) {
            for (Polygon piece : Plan.polygons(zone.area())) {
                boolean negligible = zone.thicknessM() > h
                        ? Plan.offset(piece, -1.5 * h).isEmpty()
                        : isSmall(piece, h)
                                || Plan.offset(piece, -Floor.CONTACT_M).isEmpty();
                if (negligible || Math.abs(zone.thicknessM() - h) < 0.002) {
                    plain.add(piece);
                } else {
                    kept.add(new Slab.Zone(piece, zone.thicknessM(), zone.topM()));
                }
            }
        }
        List<Polygon> closed = Plan.polygons(Plan.union(plain)).stream()
                .map(piece -> withoutSmallHoles(piece, h))
                .toList();
        kept.add(0, new Slab.Zone(Plan.union(closed), h, main.topM()));
        return kept;
    }

    private static Polygon withoutSmallHoles(Polygon piece, double h) {
        LinearRing[] holes = IntStream.range(0, piece.getNumInteriorRing())
                .mapToObj(piece::getInteriorRingN)
                .filter(hole -> !isSmall(hole, h))
                .toArray(LinearRing[]::new);
        return Plan.FACTORY.createPolygon(piece.getExteriorRing(), holes);
    }

    private static boolean isSmall(Geometry shape, double h) {
        return Plan.segments(MinimumAreaRectangle.getMinimumRectangle(shape)).stream()
                .allMatch(side -> side.getLength() < h + 0.0013);
    }
}
