package org.slabcheck.ifc.extract;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.MissingCheck;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Text;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.shape.Solid;
import org.slabcheck.ifc.step.Entity;
import org.slabcheck.ifc.step.EntityException;
import org.slabcheck.ifc.step.StepFile;

/** Tells a slab on the ground from a suspended one, where neither its type nor its name does. */
final class Ground {
    private static final Catalog TEXT = Catalog.of(Ground.class);

    /** Walls lower than this, in metres, are foundations and enclose no room. */
    private static final double HEADROOM_M = 1.99;

    /** No slab that is meant to span between foundation walls is more slender than this. */
    private static final double SLENDEREST = 32;

    private static final double PORCH_M = 2;

    private final Building building;
    private final Levels levels;
    private final Set<Entity> bedded = new HashSet<>();

    Ground(Building building) {
        this.building = building;
        levels = new Levels(building);
        findBedded(building.model().file());
    }

    /** The share of a slab's plan that has another slab a storey or more below it. */
    static double shareOverAFloor(Body slab, Building building) {
        Geometry plan = slab.solid().plan();
        double below = slab.solid().bottom() - HEADROOM_M;
        Geometry rest = plan;
        for (Body other : building.slabsNear(plan, Double.NEGATIVE_INFINITY, below)) {
            if (other.solid().top() < below && rest.getArea() > 0.05 * plan.getArea()) {
                rest = Plan.difference(rest, Plan.offset(other.solid().plan(), 0.3));
            }
        }
        return 1 - rest.getArea() / plan.getArea();
    }

    /** Whether the ground can be under some of it. Only solid slabs are cast on the ground. */
    boolean mayCarry(Deck deck) {
        return isLow(deck) && shareOverAFloor(deck.body(), building) < 0.9;
    }

    /** Why a slab that the building stands on is taken to rest on the ground. */
    Optional<Text> carries(Deck deck) {
        Body slab = deck.body();
        if (bedded.contains(slab.element().entity()) && !Scope.isForced(deck.inputs())) {
            return Optional.of(TEXT.text("bedded"));
        }
        if (!mayCarry(deck) || !isBuiltOn(slab)) {
            return Optional.empty();
        }
        Coverage all = new Coverage(SupportFinder.of(List.of(deck), building).supports());
        Geometry plan = deck.plan();
        boolean covered = all.overhangM(plan) <= Coverage.LONG_CANTILEVER_M;
        if (isSuspended(deck, all) || overACellar(deck, all).isPresent() || shareOverAFloor(slab, building) > 0.3) {
            return Optional.empty();
        }
        return Optional.of(covered ? TEXT.text("onFoundationWalls") : TEXT.text("onGround"));
    }

    /** A slab that lies partly over a cellar, cut down to that part. */
    Deck suspendedPart(Deck deck) {
        if (!isLow(deck) || !isBuiltOn(deck.body())) {
            return deck;
        }
        Coverage all = new Coverage(SupportFinder.of(List.of(deck), building).supports());
        boolean whole = (isSuspended(deck, all) || !mayCarry(deck)) && !hasAPorch(deck, all);
        return whole ? deck : overACellar(deck, all).orElse(deck);
    }

    /** Columns that stand well outside the cellar, at ground level, stand on the ground and not on a cantilever. */
    private boolean hasAPorch(Deck deck, Coverage all) {
        Solid slab = deck.body().solid();
        Geometry cellar = all.hull();
        return !cellar.isEmpty()
                && building.uprights().near(deck.body().bounds(), 0).stream()
                        .filter(column -> column.role() == Role.COLUMN)
                        .map(Body::solid)
                        .filter(column -> Math.abs(column.bottom() - slab.top()) < 0.5
                                && column.plan().intersects(slab.plan()))
                        .anyMatch(column -> cellar.distance(column.plan()) > PORCH_M)
                && building.slabsNear(slab.plan(), slab.bottom(), slab.top()).stream()
                        .allMatch(other ->
                                other.equals(deck.body()) || !other.material().isCastWithSlab());
    }

    private boolean isLow(Deck deck) {
        return deck.claim().system() == SystemKind.SOLID
                && !Scope.isForced(deck.inputs())
                && !levels.isAloft(deck.body());
    }

    /** Whether anything in the model shows where the ground floor is: a slab alone in its file does not. */
    boolean isKnown() {
        return !building.uprights().all().isEmpty();
    }

    private static boolean isSuspended(Deck deck, Coverage all) {
        Geometry plan = deck.plan();
        return all.overhangM(plan) <= Coverage.LONG_CANTILEVER_M
                && (tall(all).overhangM(plan) <= Coverage.LONG_CANTILEVER_M
                        || all.spansWithin(plan, SLENDEREST * deck.main().thicknessM()));
    }

    private static Optional<Deck> overACellar(Deck deck, Coverage all) {
        Geometry plan = deck.plan();
        Geometry hull = tall(all).hull();
        if (hull.getDimension() < 2) {
            return Optional.empty();
        }
        Geometry inside = Plan.intersection(plan, hull);
        // A lift pit or one retaining wall makes no cellar.
        if (Plan.offset(inside, -1).getArea() < 1) {
            return Optional.empty();
        }
        double outside = plan.getArea() - inside.getArea();
        return Optional.of(deck.without(Plan.difference(plan, hull))
                .lacking(new MissingCheck("analysis.partOnGround", TEXT.text("partOnGround", Math.rint(outside)))));
    }

    private static Coverage tall(Coverage all) {
        return new Coverage(all.supports().stream()
                .filter(support -> support instanceof Support.Wall wall
                        ? wall.heightM() > HEADROOM_M
                        : support instanceof Support.Column column
                                && column.below().lengthM() > HEADROOM_M)
                .toList());
    }

    private boolean isBuiltOn(Body slab) {
        Solid solid = slab.solid();
        return building.uprights().near(slab.bounds(), Floor.CONTACT_M).stream()
                .map(Body::solid)
                .filter(upright ->
                        upright.bottom() > solid.bottom() - Head.STOREY_M && upright.bottom() < solid.top() + 0.5)
                .anyMatch(upright -> upright.top() > solid.top() + Head.STOREY_M
                        && upright.plan().isWithinDistance(solid.plan(), Floor.CONTACT_M));
    }

    /** An analysis model beside the slabs may put a slab's surface member on springs. */
    private void findBedded(StepFile file) {
        if (file.all("IfcStructuralSurfaceConnection").isEmpty()) {
            return;
        }
        try {
            for (Entity link : file.all("IfcRelConnectsStructuralMember")) {
                if (isBedding(link.entity("RelatedStructuralConnection"))) {
                    bedded.add(link.entity("RelatingStructuralMember"));
                }
            }
            // The first round leads from a connection to its member, the second from the member to its slab.
            for (int round = 0; round < 2; round++) {
                for (Entity link : file.all("IfcRelAssignsToProduct")) {
                    if (link.entities("RelatedObjects").stream()
                            .anyMatch(each -> isBedding(each) || bedded.contains(each))) {
                        bedded.add(link.entity("RelatingProduct"));
                    }
                }
            }
        } catch (EntityException e) {
            bedded.clear();
        }
    }

    private static boolean isBedding(Entity connection) {
        return connection.isA("IfcStructuralSurfaceConnection") && connection.has("AppliedCondition");
    }
}
