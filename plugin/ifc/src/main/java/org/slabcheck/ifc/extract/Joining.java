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
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.building.Stacking;
import org.slabcheck.ifc.shape.Solid;

/** Gathers slabs into the floors that act as one. */
final class Joining {
    /** Slabs that stop at the two faces of a beam or wall up to this wide, in metres, are continuous through it. */
    private static final double WIDEST_M = 1.2;

    private static final double WIDEST_JOINT_M = 0.1;
    private static final double SHORTEST_JOINT_M = 0.25;

    private Joining() {}

    static List<List<Deck>> floors(List<Deck> decks, Building building) {
        List<Integer> numbers = IntStream.range(0, decks.size()).boxed().toList();
        PlanIndex<Integer> index =
                new PlanIndex<>(numbers, i -> decks.get(i).body().bounds());
        List<Deck> deepened = decks.stream()
                .map(deck -> withSlabsAbove(deck, decks, new Stacking(building)))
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
    private static Deck withSlabsAbove(Deck deck, List<Deck> decks, Stacking stacking) {
        if (!stacking.isDropPanel(deck.body())) {
            return deck;
        }
        List<Body> lids = stacking.lids(deck.body());
        List<Slab.Zone> zones = new ArrayList<>();
        decks.stream()
                .filter(other -> lids.contains(other.body()))
                .flatMap(lid -> lid.zones().stream())
                .forEach(above -> {
                    for (Slab.Zone own : deck.zones()) {
                        Geometry both = Plan.intersection(own.area(), above.area());
                        if (!both.isEmpty()) {
                            zones.add(new Slab.Zone(
                                    both, SlabShape.tidy(own.thicknessM() + above.topM() - own.topM()), above.topM()));
                        }
                    }
                });
        return zones.isEmpty() ? deck : deck.with(zones);
    }

    private static boolean areContinuous(Deck a, Deck b, Building building) {
        if (!(a.claim().system().isPlate() && b.claim().system().isPlate())) {
            return a.claim().system() == b.claim().system()
                    && lieSideBySide(a.body().solid(), b.body().solid());
        }
        double top = Math.min(a.main().topM(), b.main().topM());
        double soffit = Math.max(
                a.main().topM() - a.main().thicknessM(),
                b.main().topM() - b.main().thicknessM());
        if (top - soffit < 0.49 * Math.min(a.main().thicknessM(), b.main().thicknessM())) {
            return false;
        }
        Geometry planA = a.body().solid().plan();
        Geometry planB = b.body().solid().plan();
        double gap = planA.distance(planB);
        if (gap > WIDEST_M || !faceEachOther(planA, planB, gap)) {
            return false;
        }
        if (gap <= Floor.CONTACT_M) {
            return true;
        }
        Envelope between = a.body().bounds().copy();
        between.expandBy(WIDEST_M);
        between = between.intersection(b.body().bounds());
        return Stream.concat(
                        building.beams().near(between, WIDEST_M).stream(),
                        building.uprights().near(between, WIDEST_M).stream())
                .filter(member -> member.material() == Material.CONCRETE && member.role() != Role.COLUMN)
                .filter(member -> member.solid().top() > top - Floor.CONTACT_M
                        && member.solid().bottom() < soffit)
                .map(member -> member.solid().plan())
                .anyMatch(member -> member.isWithinDistance(planA, Floor.CONTACT_M)
                        && member.isWithinDistance(planB, Floor.CONTACT_M));
    }

    /** Units of one floor are no further apart than a joint, and at about one level. */
    private static boolean lieSideBySide(Solid a, Solid b) {
        return Math.min(a.top(), b.top()) > Math.max(a.bottom(), b.bottom())
                && a.plan().isWithinDistance(b.plan(), WIDEST_JOINT_M);
    }

    /** Along an edge or by overlapping, and not only corner to corner. */
    private static boolean faceEachOther(Geometry a, Geometry b, double gap) {
        double reach = 0.05;
        return Plan.intersection(Plan.offset(a, gap + reach), b).getArea() > reach * (SHORTEST_JOINT_M + 2 * gap);
    }

    /** Where slabs overlap, the thicker has the concrete, so that none is weighed or loaded twice. */
    private static List<Deck> withoutOverlaps(List<Deck> floor) {
        if (!floor.get(0).claim().system().isPlate()) {
            return floor;
        }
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
