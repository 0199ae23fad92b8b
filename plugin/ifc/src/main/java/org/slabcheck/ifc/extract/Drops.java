package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Patch;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.building.Stacking;

/** Makes the drop panels and bands that are drawn as slabs of their own into thicker zones of the floor over them. */
final class Drops {
    private Drops() {}

    /**
     * The decks less the drops.
     *
     * @param wholes takes each drop, with the slabs that it deepens
     */
    static List<Deck> merged(List<Deck> decks, Building building, Map<ElementRef, List<ElementRef>> wholes) {
        Map<ElementRef, Deck> byRef = new LinkedHashMap<>();
        decks.forEach(deck -> byRef.put(deck.ref(), deck));
        Stacking stacking = new Stacking(building);
        List<Deck> highestFirst = new ArrayList<>(decks);
        highestFirst.sort(Comparator.comparingDouble(deck -> -deck.main().soffitM()));
        for (Deck drop : highestFirst) {
            if (drop.claim().system() != SystemKind.SOLID || drop.slopes()) {
                continue;
            }
            List<Deck> floors = stacking.deepenedBy(drop.body()).stream()
                    .flatMap(floor -> wholes.getOrDefault(floor.ref(), List.of(floor.ref())).stream())
                    .distinct()
                    .flatMap(floor -> Optional.ofNullable(byRef.get(floor)).stream())
                    .filter(floor -> floor.claim().system() == SystemKind.SOLID)
                    .toList();
            if (!floors.isEmpty()) {
                floors.forEach(floor -> byRef.put(floor.ref(), deepened(floor, drop)));
                byRef.remove(drop.ref());
                wholes.put(drop.ref(), floors.stream().map(Deck::ref).toList());
            }
        }
        return List.copyOf(byRef.values());
    }

    private static Deck deepened(Deck floor, Deck drop) {
        List<Patch> patches = new ArrayList<>(floor.without(drop.plan()).patches());
        for (Patch above : floor.patches()) {
            for (Patch own : drop.patches()) {
                Geometry both = Plan.intersection(own.area(), above.area());
                if (both.getArea() > 1e-4) {
                    double depth =
                            SlabShape.tidy(Math.max(above.thicknessM(), own.thicknessM() + above.topM() - own.topM()));
                    patches.add(new Patch(
                            both, depth, above.topM(), Math.min(own.soffitM(), above.soffitM()), above.tilt()));
                }
            }
        }
        return floor.with(SlabShape.merged(patches));
    }
}
