package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.ifc.building.BeamSection;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.building.Patch;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.building.SlabShape;
import org.slabcheck.ifc.shape.Plane;
import org.slabcheck.ifc.shape.Solid;

/**
 * Finds what carries one floor, from geometry: first what touches its slabs, then what carries those beams. Under a
 * sloping slab every member is first sheared so that the soffit is level.
 */
final class SupportFinder {
    private static final double SHORT_M = Head.SHORT_M;
    private static final double PROJECTION_M = 0.031;
    private static final double CUT_BACK_M = 0.11;
    private static final double SEAT_M = 0.41;
    private static final double FURTHER_M = 0.16;

    /** Beams on beams are followed this many steps away from the slab. */
    private static final int STEPS = 3;

    /** Where an upright meets the floor, and the true levels between which the floor holds it. */
    private record Seat(Geometry plan, double soffit, double top) {}

    /** A beam, and the tilt of the slab through which it was found. */
    private record Girder(Body body, Support.Beam support, Plane tilt) {}

    private final Building building;
    private final PlanIndex<Patch> concrete;
    private final Map<Body, Seat> uprights = new LinkedHashMap<>();
    private final Map<Body, Girder> beams = new LinkedHashMap<>();

    private SupportFinder(Building building, List<Deck> floor) {
        this.building = building;
        concrete = new PlanIndex<>(
                floor.stream().flatMap(deck -> deck.patches().stream()).toList(),
                patch -> patch.area().getEnvelopeInternal());
    }

    /** A floor that nothing else holds takes the members that stop somewhat further below it, as assumed supports. */
    static Layout of(List<Deck> floor, Building building) {
        Layout layout = find(floor, building, 0);
        Geometry plan = layout.plan();
        if (layout.coverage().holds(plan)) {
            return layout;
        }
        Layout lower = find(floor, building, FURTHER_M);
        Set<ElementRef> known = new HashSet<>();
        layout.supports().forEach(support -> known.add(support.element()));
        List<ElementRef> added = lower.supports().stream()
                .map(Support::element)
                .filter(known::add)
                .toList();
        return !added.isEmpty() && lower.coverage().holds(plan) ? new Layout(floor, lower.supports(), added) : layout;
    }

    private static Layout find(List<Deck> floor, Building building, double lowerM) {
        SupportFinder finder = new SupportFinder(building, floor);
        for (Deck deck : floor) {
            for (Patch patch : deck.patches()) {
                Patch reached = new Patch(
                        patch.area(), patch.thicknessM(), patch.topM(), patch.soffitM() - lowerM, patch.tilt());
                finder.under(reached, deck.claim().system());
            }
        }
        Set<Body> direct = Set.copyOf(finder.uprights.keySet());
        int done = 0;
        for (int step = 0; step <= STEPS; step++) {
            List<Girder> known = List.copyOf(finder.beams.values());
            for (Girder beam : known.subList(done, known.size())) {
                finder.under(beam, direct, step < STEPS);
            }
            done = known.size();
        }
        Map<Support, Body.Trust> supports = new LinkedHashMap<>();
        // Where other concrete walls are marked as bearing, a mark against one was meant.
        boolean marksMeant = finder.uprights.keySet().stream()
                .anyMatch(body -> body.isMarkedBearing() && body.material() == Material.CONCRETE);
        List<ElementRef> markedAgainst = new ArrayList<>();
        finder.uprights.forEach((body, head) -> {
            if (marksMeant && body.isMarkedNotBearing()) {
                markedAgainst.add(body.ref());
            }
            Support support = finder.support(body, head);
            if (supports.keySet().stream().noneMatch(earlier -> isDrawnTwice(earlier, support))) {
                boolean onlyBeside =
                        direct.contains(body) && !body.isSurelyStructural() && !finder.isUnderConcrete(head.plan());
                supports.put(
                        support,
                        onlyBeside
                                ? Body.Trust.DOUBTFUL
                                : body.trust(CentreLine.of(head.plan()).widthM()));
            }
        });
        for (Girder beam : finder.beams.values()) {
            if (supports.keySet().stream().noneMatch(earlier -> isDrawnTwice(earlier, beam.support()))) {
                supports.put(beam.support(), Body.Trust.SURE);
            }
        }
        return BearingWalls.of(floor, supports).doubting(markedAgainst);
    }

    private void under(Patch patch, SystemKind system) {
        double soffit = patch.soffitM();
        Envelope bounds = patch.area().getEnvelopeInternal();
        for (Body upright : near(building.uprights(), bounds, Floor.CONTACT_M, soffit, patch.tilt())) {
            Solid solid = upright.solid().levelled(patch.tilt());
            Head head = Head.of(upright, patch.tilt(), soffit, building);
            if (bears(upright, solid, head.rigid(), patch) || bears(upright, solid, head.hanging(), patch)) {
                add(upright, head.rigid(), soffit, patch.topM(), patch.tilt());
                addHanging(upright, solid, head.hanging(), patch);
            }
        }
        // Only a solid slab could lie on the ground between its foundations.
        for (Body footing : system == SystemKind.SOLID
                ? List.<Body>of()
                : building.footings().near(bounds, 0)) {
            Geometry head = footing.solid().levelled(patch.tilt()).footprint(soffit - SHORT_M, soffit);
            if (head.intersects(patch.area())) {
                add(footing, head, soffit, patch.topM(), patch.tilt());
            }
        }
        for (Body beam : near(building.beams(), bounds, Floor.CONTACT_M, soffit, patch.tilt())) {
            Solid solid = beam.solid().levelled(patch.tilt());
            boolean steel = beam.material() == Material.STEEL;
            double highestBottom = steel ? patch.topM() - PROJECTION_M : patch.topM() + Floor.CONTACT_M;
            if (!beams.containsKey(beam)
                    && reaches(solid, soffit - SHORT_M, highestBottom)
                    && bears(beam, solid, solid.plan(), patch)
                    && (steel || addsStiffness(beam, solid, patch, system))) {
                add(beam, patch.tilt(), soffit - SHORT_M, highestBottom);
            }
        }
    }

    /** A beam that is hidden in a solid slab is only a strip of it, and must not lower the design moments. */
    private boolean addsStiffness(Body beam, Solid solid, Patch patch, SystemKind system) {
        if (solid.bottom() < patch.topM() - patch.thicknessM() - PROJECTION_M) {
            return true;
        }
        if (!beam.material().isCastWithSlab()) {
            return false;
        }
        if (solid.top() > patch.topM() + PROJECTION_M) {
            return true;
        }
        boolean fullDepth = solid.top() - solid.bottom() > 0.7 * patch.thicknessM();
        return fullDepth
                && (!isMostlyCovered(solid.plan()) || (system != SystemKind.SOLID && system != SystemKind.PLANK));
    }

    /** What carries a beam meets it at the beam's own level, whatever the slope of the slab. */
    private void under(Girder girder, Set<Body> direct, boolean withBeams) {
        Support.Beam beam = girder.support();
        Plane tilt = SlabShape.tilt(girder.body().solid());
        Envelope depth = (tilt.slope() == 0 && girder.tilt().slope() == 0
                        ? beam.section()
                        : BeamSection.of(girder.body().solid().levelled(tilt), beam.footprint()))
                .getEnvelopeInternal();
        Envelope bounds = beam.footprint().getEnvelopeInternal();
        List<Geometry> seats = new ArrayList<>();
        for (Body upright : near(building.uprights(), bounds, CUT_BACK_M, depth.getMinY(), tilt)) {
            Geometry head = direct.contains(upright)
                    ? Objects.requireNonNull(uprights.get(upright)).plan()
                    : Head.of(upright, tilt, depth.getMinY(), building).rigid();
            if (!head.isEmpty() && head.isWithinDistance(beam.footprint(), CUT_BACK_M)) {
                // Away from the beam, such a wall reaches nothing.
                Geometry seat = upright.role() == Role.WALL && !direct.contains(upright)
                        ? Plan.intersection(head, Plan.offset(beam.footprint(), SEAT_M))
                        : head;
                if (!direct.contains(upright)) {
                    add(upright, seat, depth.getMinY(), depth.getMaxY(), tilt);
                }
                if (upright.role() == Role.COLUMN) {
                    seats.add(seat);
                }
            }
        }
        double lowestTop = depth.getMinY() - Floor.CONTACT_M;
        double highestBottom = depth.centre().y;
        for (Body other :
                withBeams ? near(building.beams(), bounds, CUT_BACK_M, depth.getMinY(), tilt) : List.<Body>of()) {
            if (!beams.containsKey(other)
                    && other.solid().plan().isWithinDistance(beam.footprint(), CUT_BACK_M)
                    && other.solid()
                            .levelled(tilt)
                            .footprint(lowestTop, highestBottom)
                            .isWithinDistance(beam.footprint(), CUT_BACK_M)
                    && !onlySharesAColumn(other, seats)
                    && !isBrace(other, girder.tilt())) {
                add(other, girder.tilt(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
    }

    /** Such a beam carries nothing of the floor, and would hold up a slab that it passes under without touching. */
    private boolean onlySharesAColumn(Body beam, List<Geometry> columns) {
        Geometry plan = beam.solid().plan();
        return columns.stream().anyMatch(column -> column.isWithinDistance(plan, CUT_BACK_M)) && isMostlyCovered(plan);
    }

    private boolean isMostlyCovered(Geometry plan) {
        return concrete.near(plan.getEnvelopeInternal(), 0).stream()
                        .mapToDouble(
                                patch -> Plan.intersection(patch.area(), plan).getArea())
                        .sum()
                > plan.getArea() / 2;
    }

    /** It slopes, and not with the slab. */
    private static boolean isBrace(Body beam, Plane slab) {
        Plane own = SlabShape.tilt(beam.solid());
        return own.slope() > 0.15 && Math.hypot(own.dzdx() - slab.dzdx(), own.dzdy() - slab.dzdy()) > 0.15;
    }

    /** Leaves out the other storeys before anything costly is asked of them. */
    private static List<Body> near(PlanIndex<Body> index, Envelope bounds, double reach, double level, Plane tilt) {
        double slack = 1 + tilt.slope() * bounds.getDiameter();
        Coordinate centre = bounds.centre();
        double middle = level + tilt.z(centre.x, centre.y);
        return index.near(bounds, reach).stream()
                .filter(body -> reaches(body.solid(), middle - slack, middle + slack + 1))
                .toList();
    }

    /** Columns and beams are often drawn twice in one place, which must not double their stiffness. */
    private static boolean isDrawnTwice(Support a, Support b) {
        if (a.kind() != b.kind()
                || a.kind() == SupportKind.WALL
                || !a.footprint().getEnvelopeInternal().intersects(b.footprint().getEnvelopeInternal())) {
            return false;
        }
        if (a instanceof Support.Beam first && b instanceof Support.Beam second) {
            Envelope one = first.section().getEnvelopeInternal();
            Envelope other = second.section().getEnvelopeInternal();
            if (Math.abs(one.getMinY() - other.getMinY()) + Math.abs(one.getMaxY() - other.getMaxY()) > PROJECTION_M) {
                return false;
            }
        }
        return Plan.intersection(a.footprint(), b.footprint()).getArea()
                > 0.8 * b.footprint().getArea();
    }

    private static boolean reaches(Solid solid, double lowestTop, double highestBottom) {
        return solid.top() > lowestTop && solid.bottom() < highestBottom;
    }

    /** It lies under the slab, or it is structure that rises beside the slab's edge. */
    private static boolean bears(Body member, Solid solid, Geometry head, Patch patch) {
        if (head.isEmpty() || !head.isWithinDistance(patch.area(), Floor.CONTACT_M)) {
            return false;
        }
        // Architects draw floors between the faces of masonry that they are built into.
        boolean beside = member.isSurelyStructural()
                ? solid.top() > patch.soffitM() - Floor.CONTACT_M
                : solid.top() > patch.topM() - Floor.CONTACT_M
                        && CentreLine.of(head).widthM() > 0.169;
        return beside || isUnder(head, patch);
    }

    private boolean isUnderConcrete(Geometry head) {
        return concrete.near(head.getEnvelopeInternal(), 0).stream().anyMatch(patch -> isUnder(head, patch));
    }

    private static boolean isUnder(Geometry head, Patch patch) {
        Geometry inner = Plan.offset(head, -Floor.CONTACT_M);
        return (inner.isEmpty() ? head : inner).intersects(patch.area());
    }

    /** Concrete that hangs below the slab is a beam. Masonry that does so holds nothing. */
    private void addHanging(Body wall, Solid solid, Geometry hanging, Patch patch) {
        if (wall.material() != Material.CONCRETE || wall.role() != Role.WALL || hanging.isEmpty()) {
            return;
        }
        Plan.polygons(BeamSection.of(solid, hanging)).stream()
                .filter(part -> part.getEnvelopeInternal().getMaxY() > patch.soffitM() - SHORT_M)
                .filter(part -> part.getEnvelopeInternal().getMinY() < patch.soffitM() - PROJECTION_M)
                .findFirst()
                .ifPresent(part -> beams.putIfAbsent(
                        wall,
                        new Girder(
                                wall, new Support.Beam(wall.ref(), hanging, part, Material.CONCRETE), patch.tilt())));
    }

    private void add(Body upright, Geometry head, double soffit, double top, Plane tilt) {
        if (head.isEmpty()) {
            return;
        }
        Coordinate centre = head.getEnvelopeInternal().centre();
        double rise = tilt.z(centre.x, centre.y);
        uprights.merge(
                upright,
                new Seat(head, soffit + rise, top + rise),
                (a, b) -> new Seat(
                        a.plan().equalsExact(b.plan()) ? a.plan() : Plan.union(List.of(a.plan(), b.plan())),
                        Math.min(a.soffit(), b.soffit()),
                        Math.max(a.top(), b.top())));
    }

    /** A brace or a rafter reaches the floor with one end only, so the middle of the beam must reach it too. */
    private void add(Body beam, Plane tilt, double lowestTop, double highestBottom) {
        if (beam.canBear(0)) {
            Geometry section =
                    BeamSection.of(beam.solid().levelled(tilt), beam.solid().plan());
            Envelope depth = section.getEnvelopeInternal();
            if (!section.isEmpty() && depth.getMaxY() > lowestTop && depth.getMinY() < highestBottom) {
                beams.put(
                        beam,
                        new Girder(
                                beam,
                                new Support.Beam(beam.ref(), beam.solid().plan(), section, beam.material()),
                                tilt));
            }
        }
    }

    /** EN 1992-1-1 5.3.1(7): a column more than four times as long as it is wide is a wall. */
    private Support support(Body upright, Seat head) {
        Shafts shafts = new Shafts(building);
        CentreLine line = CentreLine.of(head.plan());
        boolean wallShaped = line.lengthM() > Math.max(1.21, 4.01 * line.widthM());
        Support.Shaft below = shafts.below(upright, head.soffit());
        if (upright.role() == Role.WALL || (wallShaped && upright.material() != Material.STEEL)) {
            return new Support.Wall(upright.ref(), head.plan(), below.lengthM(), upright.material());
        }
        Geometry hull = head.plan().convexHull();
        return new Support.Column(upright.ref(), hull, below, shafts.above(hull, head.top()));
    }
}
