package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.plan.Groups;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Patch;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.shape.Solid;

/** Gathers slabs into the floors that act as one. */
final class Joining {
    /** Slabs that stop at the two faces of a beam or wall up to this wide, in metres, are continuous through it. */
    private static final double WIDEST_M = 1.2;

    private static final double WIDEST_JOINT_M = 0.1;
    private static final double SHORTEST_JOINT_M = 0.25;

    /** Two slabs act as one if they share this much of the thinner one's depth. */
    static final double HALF = 0.49;

    private Joining() {}

    static List<List<Deck>> floors(List<Deck> decks, Building building) {
        List<Integer> numbers = IntStream.range(0, decks.size()).boxed().toList();
        PlanIndex<Integer> index =
                new PlanIndex<>(numbers, i -> decks.get(i).body().bounds());
        Groups groups = new Groups(decks.size());
        // Ramps come last, so that one which would join two storeys is seen to.
        for (boolean sloping : List.of(false, true)) {
            for (int i : numbers) {
                Deck a = decks.get(i);
                for (int j : index.near(a.body().bounds(), WIDEST_M)) {
                    Deck b = decks.get(j);
                    if (i < j
                            && sloping == (a.slopes() || b.slopes())
                            && groups.of(i) != groups.of(j)
                            && areContinuous(a, b, building)
                            && !(sloping
                                    && a.isPlate()
                                    && areStacked(members(decks, groups, i), members(decks, groups, j)))) {
                        groups.join(i, j);
                    }
                }
            }
        }
        return groups.split(decks);
    }

    private static List<Deck> members(List<Deck> decks, Groups groups, int member) {
        return IntStream.range(0, decks.size())
                .filter(i -> groups.of(i) == groups.of(member))
                .mapToObj(decks::get)
                .toList();
    }

    private static boolean areStacked(List<Deck> some, List<Deck> others) {
        for (Deck a : some) {
            for (Deck b : others) {
                if (a.body().bounds().intersects(b.body().bounds())) {
                    Geometry both = Plan.intersection(a.plan(), b.plan());
                    if (both.getArea() > 0.1
                            && sharedDepth(a, b, both.getInteriorPoint().getCoordinate()) < -1) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean areContinuous(Deck a, Deck b, Building building) {
        Solid solidA = a.body().solid();
        Solid solidB = b.body().solid();
        if (Math.min(solidA.top(), solidB.top()) < Math.max(solidA.bottom(), solidB.bottom()) - 0.5) {
            return false;
        }
        if (!a.isPlate() || !b.isPlate()) {
            return a.claim().system() == b.claim().system()
                    && solidA.plan().isWithinDistance(solidB.plan(), WIDEST_JOINT_M)
                    && meetAtOneLevel(a, b, WIDEST_JOINT_M, 0.01);
        }
        Geometry planA = a.plan();
        Geometry planB = b.plan();
        if (!planA.isWithinDistance(planB, WIDEST_M)) {
            return false;
        }
        double gap = planA.distance(planB);
        return meetAtOneLevel(a, b, gap, HALF)
                && faceEachOther(planA, planB, gap)
                && (gap <= Floor.CONTACT_M || meetInAMember(a, b, planA, planB, building));
    }

    /** Whether they share the given part of their depth, along most of the edge on which they face each other. */
    static boolean meetAtOneLevel(Deck a, Deck b, double gap, double share) {
        if (!a.slopes() && !b.slopes()) {
            return sharedDepth(a.main(), b.main(), new Coordinate()) >= share;
        }
        double all = 0;
        double level = 0;
        for (List<Deck> pair : List.of(List.of(a, b), List.of(b, a))) {
            Geometry edge = Plan.lineWithin(
                    pair.get(0).plan().getBoundary(), Plan.offset(pair.get(1).plan(), gap + 0.05));
            for (LineSegment piece : Plan.segments(edge)) {
                for (double station : new double[] {0.1, 0.5, 0.9}) {
                    all += piece.getLength();
                    level += sharedDepth(a, b, piece.pointAlong(station)) >= share ? piece.getLength() : 0;
                }
            }
        }
        return level > 0.8 * all;
    }

    private static double sharedDepth(Deck a, Deck b, Coordinate at) {
        return sharedDepth(a.nearest(at), b.nearest(at), at);
    }

    /** As a share of the thinner one's; negative if they are apart. */
    private static double sharedDepth(Patch a, Patch b, Coordinate at) {
        double topA = a.topM() + a.riseAt(at);
        double topB = b.topM() + b.riseAt(at);
        return (Math.min(topA, topB) - Math.max(topA - a.thicknessM(), topB - b.thicknessM()))
                / Math.min(a.thicknessM(), b.thicknessM());
    }

    private static boolean meetInAMember(Deck a, Deck b, Geometry planA, Geometry planB, Building building) {
        Coordinate at = DistanceOp.nearestPoints(planA, planB)[0];
        Patch nearA = a.slopes() ? a.nearest(at) : a.main();
        Patch nearB = b.slopes() ? b.nearest(at) : b.main();
        double top = Math.min(nearA.topM() + nearA.riseAt(at), nearB.topM() + nearB.riseAt(at));
        double soffit = top - Math.min(nearA.thicknessM(), nearB.thicknessM());
        Envelope between = a.body().bounds().copy();
        between.expandBy(WIDEST_M);
        between = between.intersection(b.body().bounds());
        return Stream.concat(
                        building.beams().near(between, WIDEST_M).stream(),
                        building.uprights().near(between, WIDEST_M).stream())
                .filter(member -> member.role() == Role.BEAM
                        ? member.material().isCastWithSlab()
                        : member.role() == Role.WALL && member.material() == Material.CONCRETE)
                .filter(member -> member.solid().top() > top - Floor.CONTACT_M
                        && member.solid().bottom() < soffit + Floor.CONTACT_M)
                .map(member -> member.solid().plan())
                .anyMatch(member -> member.isWithinDistance(planA, Floor.CONTACT_M)
                        && member.isWithinDistance(planB, Floor.CONTACT_M));
    }

    /** Along an edge or by overlapping, and not only corner to corner. */
    static boolean faceEachOther(Geometry a, Geometry b, double gap) {
        double reach = 0.05;
        return Plan.intersection(Plan.offset(a, gap + reach), b).getArea() > reach * (SHORTEST_JOINT_M + 2 * gap);
    }

    /**
     * Where slabs overlap, the thicker has the concrete, so that none is weighed or loaded twice.
     *
     * @param duplicates takes each slab that has nothing left, with those that fill it
     */
    static List<Deck> withoutOverlaps(List<Deck> floor, Map<ElementRef, List<ElementRef>> duplicates) {
        if (!floor.get(0).isPlate()) {
            return floor;
        }
        List<Deck> thickestFirst = new ArrayList<>(floor);
        thickestFirst.sort(Comparator.comparingDouble(deck -> -deck.main().thicknessM()));
        List<Deck> result = new ArrayList<>();
        for (Deck deck : thickestFirst) {
            List<Deck> near = result.stream()
                    .filter(earlier ->
                            earlier.body().bounds().intersects(deck.body().bounds()))
                    .toList();
            Deck rest = deck.without(Plan.union(near.stream().map(Deck::plan).toList()));
            if (rest.patches().isEmpty()) {
                duplicates.put(
                        deck.ref(),
                        near.stream()
                                .filter(other -> Plan.intersection(other.plan(), deck.plan())
                                                .getArea()
                                        > 1e-4)
                                .map(Deck::ref)
                                .toList());
            } else {
                result.add(rest);
            }
        }
        return result;
    }
}
