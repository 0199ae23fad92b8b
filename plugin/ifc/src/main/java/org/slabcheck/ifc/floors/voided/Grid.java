package org.slabcheck.ifc.floors.voided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.slabcheck.core.input.Axis;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.spec.voided.Cells;
import org.slabcheck.core.spec.voided.Rib;
import org.slabcheck.core.spec.voided.Silhouette;
import org.slabcheck.core.spec.voided.VoidField;

/**
 * The pattern that a slab's hollows make.
 *
 * @param angleRad of the ribs that are nearest to the slab's own X axis
 * @param irregular how many hollows are larger, or nearer to the next, than the typical one
 */
record Grid(VoidField field, double angleRad, int irregular) {
    /** Beyond these, ribs are beams that carry a slab. */
    private static final double WIDEST_SPACING_MM = 2050;

    private static final double WIDEST_RIB_M = 0.75;

    /** Less concrete than this under a former is no flange. */
    private static final double THINNEST_FLANGE_M = 0.0195;

    /** A hollow this many times as long as it is wide has ribs along it only. */
    private static final double ONE_WAY = 3;

    /** The typical hollow is larger, and the typical rib thinner, than all but this share of them. */
    private static final double UNUSUAL = 0.1;

    /** A hollow and its bounds along the ribs. */
    private record Placed(Hollow hollow, Envelope box) {
        double across(Axis rib) {
            return rib == Axis.X ? box.getHeight() : box.getWidth();
        }

        /** The width of the rib along an axis between this and a hollow on its positive side; negative if none. */
        double ribTo(Placed other, Axis rib, boolean round) {
            if (round) {
                return box.centre().distance(other.box.centre()) - (across(rib) + other.across(rib)) / 2;
            }
            Envelope a = box;
            Envelope b = other.box;
            double beside = rib == Axis.X
                    ? Math.min(a.getMaxX(), b.getMaxX()) - Math.max(a.getMinX(), b.getMinX())
                    : Math.min(a.getMaxY(), b.getMaxY()) - Math.max(a.getMinY(), b.getMinY());
            double gap = rib == Axis.X ? b.getMinY() - a.getMaxY() : b.getMinX() - a.getMaxX();
            return beside > 0.3 * Math.min(across(rib.other()), other.across(rib.other())) ? gap : -1;
        }
    }

    /** Empty if the hollows have no ribs between them. */
    static Optional<Grid> of(List<Hollow> hollows, double soffitM, double topM, double hintRad) {
        if (hollows.size() < 3) {
            return Optional.empty();
        }
        Hollow usual = byArea(hollows);
        boolean round = usual.isRound();
        // The bias settles which of two diagonals is X.
        double angle =
                round ? rowDirection(hollows, hintRad + 1e-3) : Frame.edgeDirection(usual.plan(), hintRad + 1e-3);
        Coordinate origin = usual.plan().getCoordinate();
        Frame frame = new Frame(origin.x, origin.y, angle);
        List<Placed> placed =
                hollows.stream().map(hollow -> place(hollow, frame)).toList();
        Placed sample = place(usual, frame);
        List<Axis> axes = Arrays.stream(Axis.values())
                .filter(axis -> sample.across(axis) < ONE_WAY * sample.across(axis.other()))
                .toList();
        List<Placed> inner = inner(placed, axes, round);
        Placed typical = typical(inner.isEmpty() ? placed : inner, axes);
        double base = typical.hollow.bottomM() < soffitM + THINNEST_FLANGE_M ? typical.hollow.bottomM() : soffitM;
        SortedMap<Axis, Rib> ribs = new TreeMap<>();
        Set<Placed> ribbedAllRound = Collections.newSetFromMap(new IdentityHashMap<>());
        ribbedAllRound.addAll(inner);
        int irregular = (int) placed.stream()
                .filter(each -> exceeds(each, typical, axes, ribbedAllRound.contains(each) ? 1.1 : 1.5))
                .count();
        for (Axis axis : axes) {
            double[] own = ribWidths(placed, axis, round);
            double[] widths = own.length > 0 || axes.size() == 1 ? own : ribWidths(placed, axis.other(), round);
            if (widths.length == 0) {
                return Optional.empty();
            }
            double web = widths[(int) (UNUSUAL * widths.length)];
            irregular +=
                    (int) Arrays.stream(own).filter(width -> width < 0.8 * web).count();
            Silhouette hollow = typical.hollow.silhouette(axis == Axis.X ? angle + Math.PI / 2 : angle, soffitM);
            double spacing = Math.rint(hollow.widestMm() + 1000 * web);
            ribs.put(
                    axis,
                    new Rib(spacing, Hollow.millimetres(topM - soffitM), base > soffitM ? opened(hollow) : hollow));
        }
        if (ribs.values().stream().anyMatch(rib -> rib.spacingMm() > WIDEST_SPACING_MM || rib.topFlangeMm() < 10)) {
            return Optional.empty();
        }
        Cells cells = new Cells(ribs, round);
        double volume = hollows.stream().mapToDouble(Hollow::volumeM3).sum();
        return Optional.of(new Grid(new VoidField(cover(placed, cells, frame), cells, volume), angle, irregular));
    }

    private static Silhouette opened(Silhouette hollow) {
        List<Silhouette.Level> levels = new ArrayList<>(hollow.levels());
        levels.add(0, new Silhouette.Level(0, levels.get(0).widthMm()));
        return new Silhouette(levels);
    }

    /** Half of the hollow area is in larger ones, so the cut ones along edges do not count. */
    private static Hollow byArea(List<Hollow> hollows) {
        List<Hollow> sorted = hollows.stream()
                .sorted(Comparator.comparingDouble(hollow -> hollow.plan().getArea()))
                .toList();
        double rest =
                sorted.stream().mapToDouble(hollow -> hollow.plan().getArea()).sum() / 2;
        for (Hollow hollow : sorted) {
            rest -= hollow.plan().getArea();
            if (rest < 0) {
                return hollow;
            }
        }
        return sorted.get(0);
    }

    /** Round voids have no edges, so their rows give the direction. */
    private static double rowDirection(List<Hollow> hollows, double hintRad) {
        Coordinate from = hollows.get(hollows.size() / 2).plan().getCentroid().getCoordinate();
        return hollows.stream()
                .map(hollow -> new LineSegment(from, hollow.plan().getCentroid().getCoordinate()))
                .filter(step -> step.getLength() > Hollow.TOUCHING_M)
                .min(Comparator.comparingDouble(LineSegment::getLength))
                .map(step -> hintRad + Math.IEEEremainder(step.angle() - hintRad, Math.PI / 2))
                .orElse(hintRad);
    }

    private static Placed place(Hollow hollow, Frame frame) {
        Envelope box = new Envelope();
        for (Coordinate corner : hollow.plan().getCoordinates()) {
            box.expandToInclude(frame.toLocal(corner));
        }
        return new Placed(hollow, box);
    }

    private static Placed typical(List<Placed> placed, List<Axis> axes) {
        List<Placed> sorted = placed.stream()
                .sorted(Comparator.comparingDouble(each -> -Math.round(200 * each.hollow.heightM())
                        * axes.stream().mapToDouble(each::across).reduce(1, (a, b) -> a * b)))
                .toList();
        return sorted.get((int) (UNUSUAL * sorted.size()));
    }

    /** Those with others on both sides. The outermost make up the odd width, and load only one rib. */
    private static List<Placed> inner(List<Placed> placed, List<Axis> axes, boolean round) {
        PlanIndex<Placed> index = new PlanIndex<>(placed, Placed::box);
        return placed.stream()
                .filter(each -> round
                        || axes.stream().allMatch(axis -> {
                            List<Placed> near = index.near(each.box, WIDEST_RIB_M);
                            return near.stream().anyMatch(other -> each.ribTo(other, axis, false) > 0)
                                    && near.stream().anyMatch(other -> other.ribTo(each, axis, false) > 0);
                        }))
                .toList();
    }

    private static boolean exceeds(Placed each, Placed typical, List<Axis> axes, double times) {
        return each.hollow.topM() > typical.hollow.topM() + 0.01
                || each.hollow.bottomM() < typical.hollow.bottomM() - 0.01
                || axes.stream().anyMatch(axis -> each.across(axis) > times * typical.across(axis));
    }

    /** From each hollow to the next, the thinnest first. */
    private static double[] ribWidths(List<Placed> placed, Axis rib, boolean round) {
        PlanIndex<Placed> index = new PlanIndex<>(placed, Placed::box);
        return placed.stream()
                .flatMapToDouble(each -> index.near(each.box, WIDEST_RIB_M).stream()
                        .mapToDouble(other -> each.ribTo(other, rib, round))
                        .filter(width -> width > 0.002 && width <= WIDEST_RIB_M)
                        .min()
                        .stream())
                .sorted()
                .toArray();
    }

    /** Each hollow with half a rib all round. */
    private static Geometry cover(List<Placed> placed, Cells cells, Frame frame) {
        double half =
                cells.ribs().values().stream().mapToDouble(Rib::webMm).max().orElseThrow() / 2000;
        List<Geometry> grown = new ArrayList<>();
        for (Placed each : placed) {
            Geometry plan = cells.round() ? inWorld(each.box, frame) : each.hollow.plan();
            grown.add(Plan.offset(plan, half + Hollow.TOUCHING_M));
        }
        return DouglasPeuckerSimplifier.simplify(Plan.offset(Plan.union(grown), -Hollow.TOUCHING_M), Hollow.TOUCHING_M);
    }

    private static Geometry inWorld(Envelope box, Frame frame) {
        return Plan.FACTORY.createPolygon(
                Arrays.stream(Plan.FACTORY.toGeometry(box).getCoordinates())
                        .map(frame::toWorld)
                        .toArray(Coordinate[]::new));
    }
}
