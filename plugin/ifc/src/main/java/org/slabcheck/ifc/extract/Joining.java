package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.plan.Groups;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;

/** Gathers slabs into the floors that act as one. */
final class Joining {
    /** Slabs that stop at the two faces of a beam or wall up to this wide, in metres, are continuous through it. */
    private static final double WIDEST_M = 1.2;

    private Joining() {}

    static List<List<Deck>> floors(List<Deck> decks, Building building) {
        List<Integer> numbers = IntStream.range(0, decks.size()).boxed().toList();
        PlanIndex<Integer> index =
                new PlanIndex<>(numbers, i -> decks.get(i).body().bounds());
        List<Deck> deepened = decks.stream()
                .map(deck -> withSlabAbove(
                        deck,
                        index.near(deck.body().bounds(), 0).stream()
                                .map(decks::get)
                                .toList()))
                .toList();
        Groups groups = new Groups(decks.size());
        for (int i : numbers) {
            for (int j : index.near(decks.get(i).body().bounds(), WIDEST_M)) {
                if (i < j
                        && groups.of(i) != groups.of(j)
                        && areContinuous(deepened.get(i), deepened.get(j), building)) {
                    groups.join(i, j);
                }
            }
        }
        return groups.split(deepened).stream().map(Joining::withoutOverlaps).toList();
    }

    /** A drop panel drawn as a slab of its own, under the floor, is as deep as the two together. */
    private static Deck withSlabAbove(Deck deck, List<Deck> near) {
        Geometry plan = deck.body().solid().plan();
        for (Deck above : near) {
            Slab.Zone main = above.main();
            if (Math.abs(main.topM() - main.thicknessM() - deck.main().topM()) <= Floor.CONTACT_M
                    && Plan.intersection(main.area(), plan).getArea() > 0.2 * plan.getArea()) {
                return deck.with(deck.zones().stream()
                        .map(zone ->
                                new Slab.Zone(zone.area(), zone.thicknessM() + main.topM() - zone.topM(), main.topM()))
                        .toList());
            }
        }
        return deck;
    }

    private static boolean areContinuous(Deck a, Deck b, Building building) {
        double top = Math.min(a.main().topM(), b.main().topM());
        double soffit = Math.max(
                a.main().topM() - a.main().thicknessM(),
                b.main().topM() - b.main().thicknessM());
        if (top - soffit < 0.49 * Math.min(a.main().thicknessM(), b.main().thicknessM())) {
            return false;
        }
        Geometry planA = a.body().solid().plan();
        Geometry planB = b.body().solid().plan();
        if (planA.isWithinDistance(planB, Floor.CONTACT_M)) {
            return true;
        }
        Envelope between = a.body().bounds().copy();
        between.expandBy(WIDEST_M);
        between = between.intersection(b.body().bounds());
        return Stream.concat(
                        building.beams().near(between, WIDEST_M).stream(),
                        building.uprights().near(between, WIDEST_M).stream())
                .filter(member -> member.material() == Material.CONCRETE
                        && !member.element().isA("IfcColumn"))
                .filter(member -> member.solid().top() > top - Floor.CONTACT_M
                        && member.solid().bottom() < soffit)
                .map(member -> member.solid().plan())
                .anyMatch(member -> member.isWithinDistance(planA, Floor.CONTACT_M)
                        && member.isWithinDistance(planB, Floor.CONTACT_M)
                        && planA.isWithinDistance(planB, WIDEST_M));
    }

    /** Where slabs overlap, the thicker has the concrete, so that none is weighed or loaded twice. */
    private static List<Deck> withoutOverlaps(List<Deck> floor) {
        List<Deck> thickestFirst = new ArrayList<>(floor);
        thickestFirst.sort(Comparator.comparingDouble(deck -> -deck.main().thicknessM()));
        List<Deck> result = new ArrayList<>();
        for (Deck deck : thickestFirst) {
            Geometry taken = Plan.union(result.stream()
                    .filter(earlier ->
                            earlier.body().bounds().intersects(deck.body().bounds()))
                    .map(Deck::plan)
                    .toList());
            result.add(deck.with(deck.zones().stream()
                    .map(zone -> new Slab.Zone(rest(zone.area(), taken), zone.thicknessM(), zone.topM()))
                    .filter(zone -> !zone.area().isEmpty())
                    .toList()));
        }
        return result;
    }

    private static Geometry rest(Geometry area, Geometry taken) {
        if (Plan.intersection(area, taken).getArea() < 1e-4) {
            return area;
        }
        return Plan.union(Plan.polygons(Plan.difference(area, taken)).stream()
                .filter(piece -> !Plan.offset(piece, -Floor.CONTACT_M / 2).isEmpty())
                .toList());
    }
}
