package org.slabcheck.ifc.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Action;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;

/** One floor, as the things that stand on it meet it. */
final class Platform {
    /** How far, in metres, a centre line may miss the wall or column below and still be on it. */
    private static final double SLACK_M = 0.051;

    /** The top of a wall or column that carries the floor. */
    record Seat(ElementRef element, Geometry plan) {}

    final Floor floor;
    private final PlanIndex<Seat> seats;
    private final PlanIndex<Support> beams;
    private final Set<ElementRef> supports = new HashSet<>();
    private final Map<ElementRef, Geometry> plans = new HashMap<>();

    Platform(Floor floor) {
        this.floor = floor;
        Set<ElementRef> uprights = floor.supports().stream()
                .filter(support -> support.kind() != SupportKind.BEAM)
                .map(Support::element)
                .collect(Collectors.toSet());
        floor.supports().forEach(support -> supports.add(support.element()));
        // A wall's lintels, which are beams, pass what stands on them to the same wall.
        seats = new PlanIndex<>(
                floor.supports().stream()
                        .filter(support -> uprights.contains(support.element()))
                        .map(support -> new Seat(support.element(), Plan.offset(support.footprint(), SLACK_M)))
                        .toList(),
                seat -> seat.plan().getEnvelopeInternal());
        beams = new PlanIndex<>(
                floor.supports().stream()
                        .filter(support -> support.kind() == SupportKind.BEAM)
                        .toList(),
                beam -> beam.footprint().getEnvelopeInternal());
    }

    boolean isCarriedBy(ElementRef member) {
        return supports.contains(member);
    }

    List<Seat> seatsNear(Geometry plan, double reach) {
        return seats.near(plan.getEnvelopeInternal(), reach).stream()
                .filter(seat -> seat.plan().isWithinDistance(plan, reach))
                .toList();
    }

    List<Geometry> beamsOf(Slab slab) {
        Geometry plan = slab.plan();
        return beams.near(plan.getEnvelopeInternal(), Floor.CONTACT_M).stream()
                .map(Support::footprint)
                .filter(beam -> beam.isWithinDistance(plan, Floor.CONTACT_M))
                .toList();
    }

    /** Where slabs are drawn between beams, what stands on a beam stands on no slab; so a slab's beams count with it. */
    Geometry planOf(Slab slab) {
        return plans.computeIfAbsent(slab.element(), key -> {
            Geometry plan = slab.plan();
            List<Geometry> areas = new ArrayList<>(List.of(plan));
            Geometry beside = Plan.offset(plan, 0.6);
            beamsOf(slab).forEach(beam -> areas.add(Plan.intersection(beam, beside)));
            return Plan.union(areas);
        });
    }

    /** The part of a line or point that lies on an area. */
    static Geometry within(Geometry place, Geometry area) {
        return place.getDimension() == 1
                ? Plan.lineWithin(place, area)
                : area.intersects(place) ? place : Plan.FACTORY.createPoint();
    }

    static Geometry outside(Geometry place, Geometry area) {
        return place.getDimension() == 1
                ? Plan.lineOutside(place, area)
                : area.intersects(place) ? Plan.FACTORY.createPoint() : place;
    }

    /** The length of a line, or 1 for a point. */
    static double extent(Geometry place) {
        return new Load(place, 1, Action.PERMANENT).totalKn();
    }
}
