package org.slabcheck.core.system.precast.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Material;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.input.InputLog;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.spec.precast.PrecastKeys;
import org.slabcheck.core.system.precast.beam.PanelRule;
import org.slabcheck.core.system.precast.prestress.UnitSection;

/** Cuts the strips of one field into spans between their supports and trimmers. */
final class Spans {
    /** The widest opening that a trimmer is taken to cross, in metres. */
    static final double WIDEST_TRIMMER_M = 3.7;
    /** The carriers of a trimmer must run this far past it. */
    private static final double PAST_M = 0.2;

    private static final double LONGEST_FREE_TAIL_M = 0.8;
    private static final double SHORTEST_SPAN_M = 0.3;
    private static final double TRIMMER_SEAT_M = 0.08;
    /** An overlap of no more than this, in metres, is a unit drawn up to the face. */
    private static final double FLUSH_M = 0.011;

    private static final double USUAL_BEARING_MM = 100;
    /** No single unit is more slender than this, so one that is drawn so must be several. */
    private static final double MOST_SLENDER = 55;

    /** What carries one end of a trimmer: a support, or else the unit that lies there. */
    record Carrier(double yM, Optional<Support> support) {}

    private final Site site;
    private final PlanIndex<Strip> strips;
    private final Map<Geometry, UnitSection> sections = new HashMap<>();

    Spans(Site site, List<Strip> strips) {
        this.site = site;
        this.strips = new PlanIndex<>(strips, Strip::box);
    }

    /** None if the strip has no web, or is not carried in two places. */
    List<Unit> of(Strip strip, InputLog log) {
        if (strip.shape().isEmpty()
                || Strip.ribs(strip.shape(), strip.make().depthMm).isEmpty()) {
            return List.of();
        }
        UnitSection section = sections.computeIfAbsent(
                strip.shape(),
                shape -> new UnitSection(shape, 1000 * strip.box().getHeight()));
        if (section.whole().webWidth() < 1) {
            return List.of();
        }
        List<Crossing> all = strip.crossings();
        List<Crossing> firm =
                all.stream().filter(crossing -> !isTrimmer(crossing)).toList();
        boolean[] trimmed = {isTrimmed(strip, firm, 0), isTrimmed(strip, firm, 1)};
        List<Optional<Crossing>> lines = new ArrayList<>();
        if (trimmed[0]) {
            lines.add(Optional.empty());
        }
        (trimmed[0] || trimmed[1] ? firm : all).forEach(crossing -> lines.add(Optional.of(crossing)));
        if (trimmed[1]) {
            lines.add(Optional.empty());
        }
        List<ElementRef> passedOver = new ArrayList<>();
        if (!strip.divided() && 1000 * strip.box().getWidth() < MOST_SLENDER * strip.make().depthMm) {
            for (int i = lines.size() - 2; i > 0; i--) {
                List<Support> under = lines.get(i).orElseThrow().hits().stream()
                        .map(hit -> hit.seat().support())
                        .toList();
                if (under.stream()
                        .allMatch(support ->
                                support instanceof Support.Wall wall && wall.material() != Material.CONCRETE)) {
                    under.stream().map(Support::element).distinct().forEach(passedOver::add);
                    lines.remove(i);
                }
            }
        }
        List<Unit> units = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            List<End> ends = List.of(
                    end(strip, lines.get(i - 1), 0, i > 1, log),
                    end(strip, lines.get(i), 1, i < lines.size() - 1, log));
            double from = i > 1
                    ? lines.get(i - 1).orElseThrow().centreM()
                    : strip.box().getMinX() - 1;
            double to = i < lines.size() - 1
                    ? lines.get(i).orElseThrow().centreM()
                    : strip.box().getMaxX() + 1;
            Geometry plan = Plan.intersection(
                    strip.plan(),
                    Plan.rectangle(
                            from, strip.box().getMinY() - 1, to, strip.box().getMaxY() + 1));
            if (ends.get(1).faceM() - ends.get(0).faceM() >= SHORTEST_SPAN_M && !plan.isEmpty()) {

                units.add(new Unit(strip, section, plan, ends, !strip.divided() && lines.size() > 2, passedOver));
            }
        }
        return units;
    }

    /** What lies on each side of an opening, just beyond a unit's end. Empty unless a trimmer could cross it. */
    List<Carrier> carriers(double tipM, int end, double yM) {
        double x = tipM + (end == 0 ? -PAST_M : PAST_M);
        Envelope reach = new Envelope(x, x, yM - WIDEST_TRIMMER_M, yM + WIDEST_TRIMMER_M);
        Geometry line = Plan.line(x, reach.getMinY(), x, reach.getMaxY());
        List<Carrier> found = new ArrayList<>();
        for (Strip other : strips.near(reach, 0)) {
            if (other.box().getMinX() < tipM - PAST_M / 2 && other.box().getMaxX() > tipM + PAST_M / 2) {
                Arrays.stream(Plan.lineWithin(line, other.plan()).getCoordinates())
                        .forEach(at -> found.add(new Carrier(at.y, Optional.empty())));
            }
        }
        for (Site.Seat seat : site.near(reach)) {
            if (site.heldEnds(seat) == 2) {
                Arrays.stream(Plan.lineWithin(line, seat.plan()).getCoordinates())
                        .forEach(at -> found.add(new Carrier(at.y, Optional.of(seat.support()))));
            }
        }
        List<Carrier> both = Stream.of(
                        found.stream().filter(carrier -> carrier.yM < yM).max(Comparator.comparingDouble(Carrier::yM)),
                        found.stream().filter(carrier -> carrier.yM > yM).min(Comparator.comparingDouble(Carrier::yM)))
                .flatMap(Optional::stream)
                .toList();
        boolean open = strips.near(new Coordinate(x, yM), 0).stream()
                .noneMatch(strip -> strip.plan().intersects(Plan.point(new Coordinate(x, yM))));
        return open
                        && both.size() == 2
                        && both.get(1).yM - both.get(0).yM <= WIDEST_TRIMMER_M
                        && both.stream().anyMatch(carrier -> carrier.support.isEmpty())
                ? both
                : List.of();
    }

    private boolean isTrimmed(Strip strip, List<Crossing> firm, int end) {
        double tip = tipM(strip, end);
        double tail = firm.stream()
                .mapToDouble(crossing -> Math.abs(crossing.edgeM(end) - tip))
                .min()
                .orElse(Double.MAX_VALUE);
        boolean reaches = firm.stream()
                .anyMatch(crossing ->
                        tip > crossing.edgeM(0) - SHORTEST_SPAN_M && tip < crossing.edgeM(1) + SHORTEST_SPAN_M);
        return !reaches
                && (tail > LONGEST_FREE_TAIL_M || firm.size() < 2)
                && !carriers(tip, end, strip.box().centre().y).isEmpty();
    }

    /** A short beam that does not reach a support at each end hangs on the units beside it. */
    private boolean isTrimmer(Crossing crossing) {
        return crossing.hits().stream()
                .allMatch(hit -> hit.seat().plan().getEnvelopeInternal().getHeight() < WIDEST_TRIMMER_M + 0.5
                        && site.heldEnds(hit.seat()) < 2);
    }

    /** Where most of a strip's width ends, whatever a notch or a skew cut does at its sides. */
    private static double tipM(Strip strip, int end) {
        Envelope box = strip.box();
        double[] tips = DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                .mapToObj(at -> Crossing.along(strip.plan(), box.getMinY() + at * box.getHeight()))
                .filter(parts -> !parts.isEmpty())
                .mapToDouble(parts -> end == 0 ? parts.get(0)[0] : parts.get(parts.size() - 1)[1])
                .sorted()
                .toArray();
        return tips[tips.length / 2];
    }

    /** An inner line of supports carries the next span too. */
    private End end(Strip strip, Optional<Crossing> line, int end, boolean inner, InputLog log) {
        double outward = end == 0 ? -1 : 1;
        double tip = tipM(strip, end);
        if (line.isEmpty()) {
            return new End(
                    tip - outward * TRIMMER_SEAT_M,
                    tip - outward * TRIMMER_SEAT_M / 2,
                    tip,
                    TRIMMER_SEAT_M,
                    true,
                    List.of(),
                    1,
                    false,
                    false,
                    0);
        }
        Crossing crossing = line.get();
        double face = crossing.edgeM(1 - end);
        double drawn = crossing.drawnM() / (inner ? 2 : 1);
        // Where the joints are assumed, or the unit is drawn up to the face, the model does not show the bearing.
        boolean shown = !strip.divided() && drawn > FLUSH_M;
        double bearing = shown
                ? Math.min(drawn, log.useIfGiven(PrecastKeys.BEARING_LENGTH).orElse(1000 * drawn) / 1000)
                : PrecastKeys.orUsual(
                                log,
                                PrecastKeys.BEARING_LENGTH,
                                strip.make().isTee() ? 1.5 * USUAL_BEARING_MM : USUAL_BEARING_MM)
                        / 1000;
        double reach = inner ? bearing : Math.max(bearing, outward * (tip - face));
        double half = PanelRule.effectiveSpanM(0, strip.make().depthMm / 1000, bearing) / 2;
        List<Crossing.Hit> hits = crossing.carrying();
        return new End(
                face,
                face + outward * half,
                face + outward * reach,
                bearing,
                !shown && strip.make().peek(PrecastKeys.BEARING_LENGTH).isEmpty(),
                hits.stream()
                        .map(hit -> new End.Seat(hit.seat().support(), hit.y()))
                        .toList(),
                crossing.coverage(),
                hits.stream().map(Crossing.Hit::seat).distinct().anyMatch(site::isFlexible),
                hits.stream().anyMatch(hit -> site.heldEnds(hit.seat()) == 0),
                crossing.skewM(1) - crossing.skewM(0));
    }
}
