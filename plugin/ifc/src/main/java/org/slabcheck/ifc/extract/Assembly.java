package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.Parallel;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Building;

/** Puts decks together into floors with their supports, and sets aside those that the ground or nothing carries. */
final class Assembly {
    private static final Catalog TEXT = Catalog.of(Assembly.class);

    /** A slab that reaches further than this beyond all its supports, in metres, has others that the model lacks. */
    private static final double LONGEST_CANTILEVER_M = 6;

    final Map<ElementRef, Refusal> refusals = new ConcurrentHashMap<>();

    /** Each drop panel, and the slabs that it deepens. */
    final Map<ElementRef, List<ElementRef>> drops = new HashMap<>();

    /** Each slab that lies wholly within others, and those others. */
    final Map<ElementRef, List<ElementRef>> duplicates = new ConcurrentHashMap<>();

    private final Building building;

    Assembly(Building building) {
        this.building = building;
    }

    List<Layout> floors(List<Deck> decks) {
        if (decks.isEmpty()) {
            return List.of();
        }
        building.readStructure();
        Ground ground = new Ground(building);
        List<Deck> suspended = Parallel.flatMap(
                Drops.merged(decks, building, drops),
                deck -> guarded(List.of(deck), () -> offTheGround(deck, ground)).stream());
        List<Layout> separate = laidOut(Joining.floors(suspended, building));
        Map<List<Deck>, Layout> known = new HashMap<>();
        separate.forEach(floor -> known.put(floor.decks(), floor));
        return Parallel.flatMap(
                Balconies.attached(separate, ground),
                floor -> guarded(
                        floor,
                        () -> carried(Optional.ofNullable(known.get(floor)).orElseGet(() -> layOut(floor)), ground))
                        .stream());
    }

    private List<Deck> offTheGround(Deck deck, Ground ground) {
        Optional<Text> reason = ground.carries(deck);
        reason.ifPresent(text -> refusals.put(deck.ref(), new Refusal(true, text)));
        return reason.isPresent() ? List.of() : List.of(ground.suspendedPart(deck));
    }

    private List<Layout> laidOut(List<List<Deck>> floors) {
        return Parallel.flatMap(floors, floor -> guarded(floor, () -> List.of(layOut(floor))).stream());
    }

    private Layout layOut(List<Deck> floor) {
        return SupportFinder.of(Joining.withoutOverlaps(floor, duplicates), building);
    }

    /** The floor less the slabs that reach too far beyond its supports; it may fall into several. */
    private List<Layout> carried(Layout floor, Ground ground) {
        if (!floor.decks().get(0).isPlate()) {
            return List.of(floor);
        }
        Coverage coverage = floor.coverage();
        boolean onlyBeams = floor.supports().stream().allMatch(support -> support.kind() == SupportKind.BEAM);
        List<Deck> kept = new ArrayList<>();
        for (Deck deck : floor.decks()) {
            double overhang = coverage.overhangM(deck.plan());
            boolean far = overhang > Coverage.LONG_CANTILEVER_M;
            if ((far || onlyBeams)
                    && ground.isKnown()
                    && ground.mayCarry(deck)
                    && Ground.shareOverAFloor(deck.body(), building) < 0.3
                    && (onlyBeams
                            || (shareBeyond(deck, coverage) > 0.5
                                    && (floor.decks().size() > 1 || overhang > LONGEST_CANTILEVER_M)))) {
                refusals.put(deck.ref(), new Refusal(true, TEXT.text("atGroundLevel")));
            } else if (Double.isFinite(overhang)
                    && ((overhang > LONGEST_CANTILEVER_M && shareBeyond(deck, coverage) > 0.25)
                            || (far && isRamp(deck)))) {
                refusals.put(
                        deck.ref(), new Refusal(false, TEXT.text("supportsMissing", Math.rint(10 * overhang) / 10)));
            } else {
                kept.add(deck);
            }
        }
        if (kept.size() == floor.decks().size()) {
            return List.of(floor);
        }
        return Joining.floors(kept, building).stream()
                .flatMap(rest -> carried(layOut(rest), ground).stream())
                .toList();
    }

    /** One bold corner of a large floor is for the checks to judge, so the area counts as well as the reach. */
    private static double shareBeyond(Deck deck, Coverage coverage) {
        Geometry plan = deck.plan();
        return Plan.difference(plan, coverage.hull()).getArea() / plan.getArea();
    }

    private static boolean isRamp(Deck deck) {
        return deck.slopes() && deck.body().solid().top() - deck.body().solid().bottom() > 1;
    }

    private <T> List<T> guarded(List<Deck> decks, Supplier<List<T>> step) {
        return Refusal.guarded(decks.stream().map(Deck::ref).toList(), refusals, step);
    }
}
