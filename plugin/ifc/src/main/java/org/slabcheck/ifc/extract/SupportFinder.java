package org.slabcheck.ifc.extract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.BeamSection;
import org.slabcheck.ifc.building.Body;
import org.slabcheck.ifc.building.Building;
import org.slabcheck.ifc.building.Head;
import org.slabcheck.ifc.building.Role;
import org.slabcheck.ifc.shape.Solid;

/** Finds what carries one floor, from geometry: first what touches its slabs, then what carries those beams. */
final class SupportFinder {
    private static final double SHORT_M = Head.SHORT_M;
    private static final double PROJECTION_M = 0.031;
    private static final double CUT_BACK_M = 0.11;
    private static final double SEAT_M = 0.41;
    /** Beams on beams are followed this many steps away from the slab. */
    private static final int STEPS = 3;

    /** Where an upright meets the floor, and the levels between which the floor holds it. */
    private record Seat(Geometry plan, double soffit, double top) {}

    private final Building building;
    private final Map<Body, Seat> uprights = new LinkedHashMap<>();
    private final Map<Body, Support.Beam> beams = new LinkedHashMap<>();

    private SupportFinder(Building building) {
        this.building = building;
    }

    static List<Support> of(List<Deck> floor, Building building) {
        SupportFinder finder = new SupportFinder(building);
        floor.forEach(deck -> deck.zones().forEach(finder::under));
        Set<Body> direct = Set.copyOf(finder.uprights.keySet());
        int done = 0;
        for (int step = 0; step <= STEPS; step++) {
            List<Support.Beam> known = List.copyOf(finder.beams.values());
            for (Support.Beam beam : known.subList(done, known.size())) {
                finder.under(beam, direct, step < STEPS);
            }
            done = known.size();
        }
        List<Support> supports = new ArrayList<>();
        finder.uprights.forEach((body, head) -> {
            Support support = finder.support(body, head);
            if (supports.stream().noneMatch(earlier -> isSameColumn(earlier, support))) {
                supports.add(support);
            }
        });
        supports.addAll(finder.beams.values());
        return supports;
    }

    private void under(Slab.Zone zone) {
        double soffit = zone.topM() - zone.thicknessM();
        Envelope bounds = zone.area().getEnvelopeInternal();
        for (Body upright : building.uprights().near(bounds, Floor.CONTACT_M)) {
            Head head = Head.of(upright, soffit, building);
            if (bears(upright, head.rigid(), zone.area(), soffit)
                    || bears(upright, head.hanging(), zone.area(), soffit)) {
                add(upright, new Seat(head.rigid(), soffit, zone.topM()));
                addHanging(upright, head.hanging(), zone);
            }
        }
        for (Body beam : building.beams().near(bounds, Floor.CONTACT_M)) {
            Solid solid = beam.solid();
            boolean steel = beam.material() == Material.STEEL;
            boolean down = solid.bottom() < soffit - PROJECTION_M;
            boolean up = beam.material().isCastWithSlab() && solid.top() > zone.topM() + PROJECTION_M;
            double highestBottom = steel ? zone.topM() - PROJECTION_M : zone.topM() + Floor.CONTACT_M;
            if ((steel || down || up)
                    && reaches(solid, soffit - SHORT_M, highestBottom)
                    && bears(beam, solid.plan(), zone.area(), soffit)) {
                add(beam, soffit - SHORT_M, highestBottom);
            }
        }
    }

    private void under(Support.Beam beam, Set<Body> direct, boolean withBeams) {
        Envelope depth = beam.section().getEnvelopeInternal();
        Envelope bounds = beam.footprint().getEnvelopeInternal();
        for (Body upright : building.uprights().near(bounds, CUT_BACK_M)) {
            Geometry head = direct.contains(upright)
                    ? Plan.empty()
                    : Head.of(upright, depth.getMinY(), building).rigid();
            if (!head.isEmpty() && head.isWithinDistance(beam.footprint(), CUT_BACK_M)) {
                // Away from the beam, such a wall reaches nothing.
                Geometry seat = upright.role() == Role.WALL
                        ? Plan.intersection(head, Plan.offset(beam.footprint(), SEAT_M))
                        : head;
                add(upright, new Seat(seat, depth.getMinY(), depth.getMaxY()));
            }
        }
        for (Body other : withBeams ? building.beams().near(bounds, CUT_BACK_M) : List.<Body>of()) {
            double lowestTop = depth.getMinY() - Floor.CONTACT_M;
            double highestBottom = depth.centre().y;
            if (!beams.containsKey(other)
                    && reaches(other.solid(), lowestTop, highestBottom)
                    && other.solid().plan().isWithinDistance(beam.footprint(), CUT_BACK_M)) {
                add(other, lowestTop, highestBottom);
            }
        }
    }

    /** Columns are often drawn twice in one place, which must not double their stiffness. */
    private static boolean isSameColumn(Support a, Support b) {
        return a.kind() == SupportKind.COLUMN
                && b.kind() == SupportKind.COLUMN
                && a.footprint().getEnvelopeInternal().intersects(b.footprint().getEnvelopeInternal())
                && Plan.intersection(a.footprint(), b.footprint()).getArea()
                        > 0.8 * b.footprint().getArea();
    }

    private static boolean reaches(Solid solid, double lowestTop, double highestBottom) {
        return solid.top() > lowestTop && solid.bottom() < highestBottom;
    }

    /** It lies under the slab, or it is structure that rises beside the slab's edge. */
    private static boolean bears(Body member, Geometry head, Geometry slab, double soffit) {
        return !head.isEmpty()
                && head.isWithinDistance(slab, Floor.CONTACT_M)
                && ((member.isSurelyStructural() && member.solid().top() > soffit - Floor.CONTACT_M)
                        || Plan.offset(head, -Floor.CONTACT_M).intersects(slab));
    }

    /** Concrete that hangs below the slab is a beam. Masonry that does so holds nothing. */
    private void addHanging(Body wall, Geometry hanging, Slab.Zone zone) {
        if (wall.material() != Material.CONCRETE || wall.role() != Role.WALL || hanging.isEmpty()) {
            return;
        }
        Geometry section = BeamSection.of(wall.solid(), hanging);
        double soffit = zone.topM() - zone.thicknessM();
        Plan.polygons(section).stream()
                .filter(part -> part.getEnvelopeInternal().getMaxY() > soffit - SHORT_M)
                .filter(part -> part.getEnvelopeInternal().getMinY() < soffit - PROJECTION_M)
                .findFirst()
                .ifPresent(part ->
                        beams.putIfAbsent(wall, new Support.Beam(wall.ref(), hanging, part, Material.CONCRETE)));
    }

    private void add(Body upright, Seat head) {
        if (head.plan().isEmpty()) {
            return;
        }
        uprights.merge(
                upright,
                head,
                (a, b) -> new Seat(
                        a.plan().equalsExact(b.plan()) ? a.plan() : Plan.union(List.of(a.plan(), b.plan())),
                        Math.min(a.soffit(), b.soffit()),
                        Math.max(a.top(), b.top())));
    }

    /** A brace or a rafter reaches the floor with one end only, so the middle of the beam must reach it too. */
    private void add(Body beam, double lowestTop, double highestBottom) {
        if (!beams.containsKey(beam) && beam.canBear(0)) {
            Geometry section = BeamSection.of(beam.solid(), beam.solid().plan());
            Envelope depth = section.getEnvelopeInternal();
            if (!section.isEmpty() && depth.getMaxY() > lowestTop && depth.getMinY() < highestBottom) {
                beams.put(beam, new Support.Beam(beam.ref(), beam.solid().plan(), section, beam.material()));
            }
        }
    }

    /** EN 1992-1-1 5.3.1(7): a column more than four times as long as it is wide is a wall. */
    private Support support(Body upright, Seat head) {
        Shafts shafts = new Shafts(building);
        CentreLine line = CentreLine.of(head.plan());
        boolean wallShaped = line.lengthM() > Math.max(1.21, 4.01 * line.widthM());
        if (upright.role() == Role.WALL || (wallShaped && upright.material() != Material.STEEL)) {
            return new Support.Wall(
                    upright.ref(),
                    head.plan(),
                    shafts.below(upright, head.soffit()).lengthM(),
                    upright.material());
        }
        Geometry hull = head.plan().convexHull();
        return new Support.Column(
                upright.ref(), hull, shafts.below(upright, head.soffit()), shafts.above(hull, head.top()));
    }
}
