package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Patch;
import org.slabcheck.ifc.shape.Plane;

/**
 * The ridges, hips and valleys of a folded roof. Its planes are stiff in themselves, so each fold holds the slab as a
 * wall would; the forces that this puts into the planes are not checked.
 */
final class Folds {
    private static final double LEAST_PITCH_DEG = 5;
    private static final double LEAST_FOLD_RAD = Math.toRadians(10);
    private static final double SHORTEST_M = 1;

    /** Gives a fold about the vertical stiffness of a storey-high wall. */
    private static final double LIKE_A_WALL_OF_M = 3;

    private Folds() {}

    /** Those with no support under them already. Each is named after a slab that it borders. */
    static List<Support> of(Layout floor) {
        List<Map.Entry<ElementRef, Patch>> planes = new ArrayList<>();
        for (Deck deck : floor.decks()) {
            deck.patches().stream()
                    .filter(patch -> deck.isPlate()
                            && patch.pitchDeg() >= LEAST_PITCH_DEG
                            && patch.area().getArea() > 1)
                    .forEach(patch -> planes.add(Map.entry(deck.ref(), patch)));
        }
        if (planes.size() < 2 || !floor.coverage().holds(floor.plan())) {
            return List.of();
        }
        Geometry carried = Plan.union(floor.supports().stream()
                .map(support -> Plan.offset(support.footprint(), 0.3))
                .toList());
        List<Support> folds = new ArrayList<>();
        for (int i = 0; i < planes.size(); i++) {
            Patch a = planes.get(i).getValue();
            for (Map.Entry<ElementRef, Patch> other : planes.subList(0, i)) {
                for (LineSegment fold : between(a, other.getValue())) {
                    Geometry line = fold.toGeometry(Plan.FACTORY);
                    if (Plan.lineWithin(line, carried).getLength() < fold.getLength() / 2) {
                        Geometry strip = line.buffer(a.thicknessM() / 2, 1, BufferParameters.CAP_FLAT);
                        folds.add(new Support.Wall(planes.get(i).getKey(), strip, LIKE_A_WALL_OF_M, Material.CONCRETE));
                    }
                }
            }
        }
        return folds;
    }

    private static List<LineSegment> between(Patch a, Patch b) {
        Plane p = a.tilt();
        Plane q = b.tilt();
        double cosine =
                (1 + p.dzdx() * q.dzdx() + p.dzdy() * q.dzdy()) / (Math.hypot(1, p.slope()) * Math.hypot(1, q.slope()));
        if (cosine > Math.cos(LEAST_FOLD_RAD) || !a.area().isWithinDistance(b.area(), Floor.CONTACT_M)) {
            return List.of();
        }
        return Plan.segments(Plan.lineWithin(a.area().getBoundary(), Plan.offset(b.area(), Floor.CONTACT_M))).stream()
                .filter(edge -> edge.getLength() > SHORTEST_M)
                .toList();
    }
}
