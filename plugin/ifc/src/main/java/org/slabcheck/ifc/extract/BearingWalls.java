package org.slabcheck.ifc.extract;

import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.ifc.building.Body;

/** Chooses, among the walls that reach a floor, those that carry it. */
final class BearingWalls {
    /** A frame that leaves no clear span beyond this many thicknesses has no need of the masonry in it. */
    private static final double SLENDEREST = 45;

    /** No floor is meant to span this far, in metres, past walls that reach it. */
    private static final double LONGEST_SPAN_M = 14;

    private static final double CUT_BACK_M = 0.11;

    private BearingWalls() {}

    /** Doubtful walls count only if the floor cannot do without them, and unmarked masonry in a frame is infill. */
    static Layout of(List<Deck> decks, Map<Support, Body.Trust> found) {
        List<Support> all = List.copyOf(found.keySet());
        List<Support> likely = all.stream()
                .filter(each -> found.get(each) != Body.Trust.DOUBTFUL)
                .toList();
        List<Support> sure =
                all.stream().filter(each -> found.get(each) == Body.Trust.SURE).toList();
        Layout layout = new Layout(decks, likely, List.of());
        if (sure.size() == all.size()) {
            return layout;
        }
        Geometry plan = layout.plan();
        if (likely.size() < all.size() && !suffice(likely, plan) && new Coverage(all).holds(plan)) {
            return new Layout(
                    decks,
                    all,
                    all.stream()
                            .filter(each -> !likely.contains(each))
                            .map(Support::element)
                            .toList());
        }
        if (!decks.get(0).isPlate() || !isFrame(sure, plan, decks)) {
            return layout;
        }
        return new Layout(
                decks,
                likely.stream()
                        .filter(each -> sure.contains(each) || holdsABeamAlone(each, sure))
                        .toList(),
                List.of());
    }

    private static boolean suffice(List<Support> supports, Geometry plan) {
        Coverage coverage = new Coverage(uprights(supports));
        return coverage.holds(plan) && new Coverage(supports).spansWithin(plan, LONGEST_SPAN_M);
    }

    private static boolean isFrame(List<Support> sure, Geometry plan, List<Deck> decks) {
        double thickness = decks.stream()
                .mapToDouble(deck -> deck.main().thicknessM())
                .max()
                .orElseThrow();
        Coverage standing = new Coverage(uprights(sure));
        Geometry framed = new Coverage(sure.stream()
                        .filter(each -> each.kind() == SupportKind.COLUMN)
                        .toList())
                .hull();
        return framed.getDimension() == 2
                && Plan.intersection(framed, plan).getArea() > 0.6 * plan.getArea()
                && standing.balances(plan)
                && standing.overhangM(plan) < 2
                && new Coverage(sure).spansWithin(plan, SLENDEREST * thickness);
    }

    private static List<Support> uprights(List<Support> supports) {
        return supports.stream().filter(each -> each.kind() != SupportKind.BEAM).toList();
    }

    /** A wall that runs along under a beam is infill; one that crosses under its free end is its seat. */
    private static boolean holdsABeamAlone(Support wall, List<Support> sure) {
        for (Support beam : sure) {
            if (beam.kind() == SupportKind.BEAM && beam.footprint().isWithinDistance(wall.footprint(), CUT_BACK_M)) {
                LineSegment axis = CentreLine.of(beam.footprint()).longestPiece();
                for (Coordinate end : List.of(axis.p0, axis.p1)) {
                    Geometry point = Plan.point(end);
                    if (wall.footprint().isWithinDistance(point, CUT_BACK_M)
                            && sure.stream()
                                    .noneMatch(other -> !other.equals(beam)
                                            && other.footprint().isWithinDistance(point, CUT_BACK_M))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
