package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.input.InputKeys;
import org.slabcheck.core.plan.Groups;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.ifc.building.Patch;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.shape.Solid;

/** Hangs a slab that cannot stand by itself on the floor beside it, across a thermal break, a wall or a step. */
final class Balconies {
    private static final Catalog TEXT = Catalog.of(Balconies.class);

    /** Wide enough for an outer wall and its insulation, in metres. */
    private static final double WIDEST_GAP_M = 0.51;

    /** A balcony's depth may lie this far outside the floor's, as a share of the thinner one. */
    private static final double STEP = -0.5;

    private Balconies() {}

    /** The slabs of each floor, with the balconies among those of the floor that they hang on. */
    static List<List<Deck>> attached(List<Layout> floors, Ground ground) {
        List<Boolean> stands = floors.stream()
                .map(floor -> floor.coverage().balances(floor.plan()))
                .toList();
        List<Integer> standing = IntStream.range(0, floors.size())
                .filter(i -> stands.get(i) && floors.get(i).decks().get(0).isPlate())
                .boxed()
                .toList();
        PlanIndex<Integer> hosts = new PlanIndex<>(standing, i -> bounds(floors.get(i)));
        Groups groups = new Groups(floors.size());
        List<List<Deck>> decks = new ArrayList<>();
        for (int i = 0; i < floors.size(); i++) {
            List<Deck> own = new ArrayList<>(floors.get(i).decks());
            boolean loose = !stands.get(i)
                    && own.stream()
                            .allMatch(deck -> deck.isPlate()
                                    && deck.inputs().find(InputKeys.FIXED_EDGES).isEmpty());
            for (int j : loose ? hosts.near(bounds(floors.get(i)), WIDEST_GAP_M) : List.<Integer>of()) {
                if (hang(own, floors.get(j), ground)) {
                    groups.join(i, j);
                    // One floor carries it: a second would be made continuous with the first through the balcony.
                    break;
                }
            }
            decks.add(own);
        }
        return groups.split(decks).stream()
                .map(parts -> parts.stream().flatMap(List::stream).toList())
                .toList();
    }

    private static Envelope bounds(Layout floor) {
        Envelope bounds = new Envelope();
        floor.decks().forEach(deck -> bounds.expandToInclude(deck.body().bounds()));
        return bounds;
    }

    /** Bridges the gaps from a balcony's slabs to a floor, if they have that floor's level and a cantilever's size. */
    private static boolean hang(List<Deck> balcony, Layout floor, Ground ground) {
        boolean hung = false;
        for (int i = 0; i < balcony.size(); i++) {
            Deck deck = balcony.get(i);
            Solid solid = deck.body().solid();
            List<Deck> near = floor.decks().stream()
                    .filter(host -> host.body().solid().top() > solid.bottom() - 0.3
                            && host.body().solid().bottom() < solid.top() + 0.3
                            && host.plan().isWithinDistance(deck.plan(), WIDEST_GAP_M))
                    .toList();
            if (near.isEmpty()) {
                continue;
            }
            Geometry host = Plan.union(near.stream().map(Deck::plan).toList());
            double gap = host.distance(deck.plan());
            // At ground level a step is more likely to lead down to a terrace.
            double share = ground.mayCarry(deck) ? Joining.HALF : STEP;
            if (near.stream().anyMatch(each -> Joining.meetAtOneLevel(deck, each, gap, share))
                    && Joining.faceEachOther(host, deck.plan(), gap)
                    && Plan.intersection(host, deck.plan()).getArea()
                            < 0.3 * deck.plan().getArea()
                    && Plan.offset(host, Coverage.LONG_CANTILEVER_M + gap).covers(deck.plan())) {
                balcony.set(i, bridged(deck, host, gap));
                hung = true;
            }
        }
        return hung;
    }

    private static Deck bridged(Deck deck, Geometry host, double gap) {
        Geometry plan = deck.plan();
        Deck hung = deck.lacking(new MissingCheck(
                "detailing.connection",
                gap > Floor.CONTACT_M ? TEXT.text("acrossGap", Math.rint(1000 * gap)) : TEXT.text("acrossStep")));
        if (gap <= Floor.CONTACT_M) {
            return hung;
        }
        Geometry both = Plan.union(List.of(plan, Plan.intersection(host, Plan.offset(plan, 2 * gap + 1))));
        double reach = gap / 2 + Floor.CONTACT_M;
        List<Patch> patches = new ArrayList<>(deck.patches());
        Geometry closed =
                Plan.intersection(Plan.offset(Plan.offset(both, reach), -reach), Plan.offset(plan, 2 * reach));
        for (Polygon bridge : Plan.polygons(Plan.difference(closed, both))) {
            if (bridge.getArea() > 0.1 * gap
                    && bridge.isWithinDistance(plan, 0.001)
                    && bridge.isWithinDistance(host, 0.001)) {
                // A hair's overlap makes the bridge and the slab one piece.
                Geometry area = Plan.difference(Plan.offset(bridge, 1e-5), host);
                patches.add(deck.nearest(bridge.getCentroid().getCoordinate()).over(area));
            }
        }
        return hung.with(SlabShape.merged(patches));
    }
}
