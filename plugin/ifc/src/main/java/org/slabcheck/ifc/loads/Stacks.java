package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.spec.use.Perch;
import org.slabcheck.core.spec.use.Upright;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.shape.Solid;

/** Finds what bears on the walls and columns that stand on floors, through any number of storeys. */
final class Stacks {
    /** A member's foot lies up to this many metres above the top of the one below: a beam and a slab may be between. */
    private static final double BETWEEN_M = 2;

    private static final double LEAST_RISE_M = 0.2;

    /** The share of a member's load that goes to each member below, and what a length on a slab is divided by. */
    private record Foot(Map<ElementRef, Double> shares, double extent) {}

    private final Building building;
    private final Standing standing;
    private final ActionLoads actions;
    private final Set<ElementRef> analysed = new HashSet<>();
    private final Set<ElementRef> outOfScope;
    private final Map<Body, Foot> feet = new HashMap<>();
    private final Map<Body, Upright> uprights = new HashMap<>();

    /** Every floor must have had its turn with {@code standing} and {@code actions}. */
    Stacks(Building building, List<Floor> floors, Set<ElementRef> outOfScope, Standing standing, ActionLoads actions) {
        this.building = building;
        this.standing = standing;
        this.actions = actions;
        this.outOfScope = outOfScope;
        for (Floor floor : floors) {
            floor.slabs().forEach(slab -> analysed.add(slab.element()));
            floor.supports().forEach(support -> analysed.add(support.element()));
        }
    }

    /** Empty for a partition, which carries nothing. */
    Optional<Perch> perch(Standing.Stretch stretch) {
        Body member = stretch.member();
        return Optional.of(member)
                .filter(this::canBear)
                .map(body -> new Perch(
                        upright(body),
                        stretch.weight(),
                        share(stretch),
                        !stretch.instead().isEmpty()));
    }

    private double share(Standing.Stretch stretch) {
        return Platform.extent(stretch.axis()) / foot(stretch.member()).extent();
    }

    private boolean canBear(Body member) {
        return analysed.contains(member.ref())
                || member.canBear(CentreLine.of(member.solid().plan()).widthM());
    }

    private Upright upright(Body member) {
        Upright known = uprights.get(member);
        if (known != null) {
            return known;
        }
        Solid solid = member.solid();
        List<Upright.Share> above = new ArrayList<>();
        for (Body other : building.uprights().near(member.bounds(), 1)) {
            double foot = other.solid().bottom();
            if (foot > solid.bottom() + LEAST_RISE_M
                    && foot < solid.top() + BETWEEN_M
                    && other.solid().top() > solid.top()) {
                double direct = foot(other).shares().getOrDefault(member.ref(), 0.0);
                if (direct > 0) {
                    above.add(new Upright.Share(upright(other), direct, Optional.empty()));
                }
                for (Standing.Stretch stretch : standing.stretchesOf(other)) {
                    double share = share(stretch)
                            * Collections.frequency(stretch.instead(), member.ref())
                            / Math.max(1, stretch.instead().size());
                    if (share > 0) {
                        above.add(new Upright.Share(upright(other), share, Optional.of(stretch.slab())));
                    }
                }
            }
        }
        Weights.Weight weight = new Weights(building).ofMember(member);
        Upright upright = new Upright(
                member.ref(),
                new Upright.Force(weight.value(), Action.PERMANENT, weight.guessed()),
                actions.on(member),
                above,
                !canBear(member) || !carriesUnknown(member));
        uprights.put(member, upright);
        return upright;
    }

    /** What overhangs a void is carried by the rest. What stands on a footing or on the ground stays there. */
    private Foot foot(Body member) {
        return feet.computeIfAbsent(member, key -> {
            Geometry axis = Standing.axis(member);
            Geometry left = axis;
            List<Platform.Seat> seats = new ArrayList<>();
            standing.platformsOf(member).forEach(platform -> seats.addAll(platform.seatsNear(axis, 0)));
            List<Body> bases = building.under(member);
            bases.stream()
                    .filter(base -> base.isUpright() && canBear(base))
                    .forEach(base -> seats.add(new Platform.Seat(
                            base.ref(),
                            Plan.offset(
                                    base.solid().plan(),
                                    CentreLine.of(member.solid().plan()).widthM() / 2))));
            double onSlabs = 0;
            for (Standing.Stretch stretch : standing.stretchesOf(member)) {
                onSlabs += Platform.extent(stretch.axis());
                left = Platform.outside(left, Plan.offset(stretch.axis(), 1e-4));
            }
            Map<ElementRef, Double> shares = new LinkedHashMap<>();
            for (Platform.Seat seat : seats) {
                shares.merge(seat.element(), Platform.extent(Platform.within(left, seat.plan())), Double::sum);
                left = Platform.outside(left, seat.plan());
            }
            double direct =
                    shares.values().stream().mapToDouble(Double::doubleValue).sum();
            boolean grounded = bases.stream()
                    .anyMatch(base -> !base.isUpright()
                            && !analysed.contains(base.ref())
                            && base.material().isCastWithSlab());
            double extent = grounded || onSlabs + direct < 1e-6 ? Platform.extent(axis) : onSlabs + direct;
            shares.replaceAll((element, length) -> length / extent);
            return new Foot(shares, extent);
        });
    }

    /** A slab, roof or beam that it holds up and that is part of no analysis. */
    private boolean carriesUnknown(Body member) {
        Solid solid = member.solid();
        Geometry plan = solid.plan();
        Stream<Body> slabs = building.slabsNear(plan).stream()
                .filter(slab -> !outOfScope.contains(slab.ref()) || isRoofOrDeck(slab));
        Stream<Body> others = Stream.of(building.beams(), building.all("IfcRoof"))
                .flatMap(index -> index.near(member.bounds(), Floor.CONTACT_M).stream());
        return Stream.concat(slabs, others)
                .filter(load -> !analysed.contains(load.ref()))
                .filter(load -> load.solid().bottom() < solid.top() + Head.SHORT_M
                        && load.solid().top() > solid.top() - Head.SHORT_M
                        && load.solid().top() > solid.bottom() + Head.STOREY_M)
                .filter(load -> load.solid().plan().isWithinDistance(plan, Floor.CONTACT_M))
                // A lintel lies within its wall.
                .anyMatch(load -> !Plan.offset(plan, 0.1).covers(load.solid().plan()));
    }

    /** Out of scope, and not a finish or a lining of a floor that is analysed. */
    private boolean isRoofOrDeck(Body slab) {
        Solid solid = slab.solid();
        Geometry inside = solid.plan().getInteriorPoint();
        return building.slabsNear(inside, solid.bottom() - 0.4, solid.top() + 0.4).stream()
                .noneMatch(other -> analysed.contains(other.ref()));
    }
}
