package org.slabcheck.core.system.strip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.Point3;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.core.text.Numbers;

/**
 * Finds the parts of a floor that no strip carries, such as those before and behind a hole or outside an edge beam,
 * and where the topping takes their load: to the nearest support, or sideways to strips that do span.
 */
final class Shedding {
    private static final Catalog TEXT = Catalog.of(Shedding.class);

    /** The furthest that a load is taken sideways. */
    private static final double REACH_M = 1.5;

    /** An overhang whose tip is this near to a span or to a beam beside it hangs from that instead. */
    private static final double HELD_M = 0.5;

    /** A span along a free edge is not one if a support stops this near to it. */
    private static final double EDGE_M = 1.0;

    /**
     * The way of one element's load.
     *
     * @param to the first strip that shares it, unless it goes to {@code support}
     * @param rootY where it arrives
     */
    record Route(
            Strip from,
            int element,
            @Nullable Strip to,
            @Nullable ElementRef support,
            double rootY,
            double armM) {}

    private final Layout layout;

    private Shedding(Layout layout) {
        this.layout = layout;
    }

    /** Marks what is not carried. Throws {@link StrandedException} if some of it has nowhere to go. */
    static List<Route> of(Layout layout) {
        Shedding shedding = new Shedding(layout);
        List<Coordinate> ends = layout.bearers.ends();
        layout.strips().filter(Strip::spans).forEach(strip -> {
            for (int bay = 1; bay < strip.supports.length; bay++) {
                if (shedding.passesSupport(strip, bay, ends)) {
                    Arrays.fill(strip.carried, strip.firstNode(bay), strip.lastNode(bay), false);
                }
            }
        });
        layout.strips().filter(Strip::spans).forEach(strip -> {
            for (int bay : new int[] {0, strip.supports.length}) {
                if (shedding.hangsSideways(strip, bay)) {
                    Arrays.fill(strip.carried, strip.firstNode(bay), strip.lastNode(bay), false);
                }
            }
        });
        return layout.strips()
                .flatMap(strip -> IntStream.range(0, strip.carried.length)
                        .filter(e -> !strip.carried[e])
                        .mapToObj(e -> shedding.route(strip, e)))
                .toList();
    }

    /** True of the rim outside an edge beam, which the inner beams stop short of. */
    private boolean passesSupport(Strip strip, int bay, List<Coordinate> ends) {
        return ends.stream()
                .filter(end -> Math.abs(end.y - strip.y) < EDGE_M && strip.clearance(bay, end.x) > HELD_M)
                .anyMatch(end -> {
                    List<Strip> outward = layout.beside(strip, end.x, end.y < strip.y ? 1 : -1, 2 * EDGE_M);
                    Strip edge = outward.isEmpty() ? strip : outward.get(outward.size() - 1);
                    return Math.abs(edge.y - end.y) + edge.widthM / 2 < EDGE_M;
                });
    }

    private boolean hangsSideways(Strip strip, int bay) {
        double tip = strip.tip(bay);
        if (strip.clearance(bay, tip) <= Strip.LIP_M) {
            return false;
        }
        boolean nearSpan = Stream.of(-1, 1)
                .flatMap(side -> layout.beside(strip, tip + (bay == 0 ? 0.01 : -0.01), side, HELD_M).stream())
                .anyMatch(other -> carries(other, tip) && !other.isOverhang(other.bayOf(other.elementAt(tip))));
        return nearSpan || layout.bearers.runsBeside(new Coordinate(tip, strip.y), Strip.LIP_M);
    }

    private Route route(Strip strip, int element) {
        double x = strip.middle(element);
        Coordinate at = new Coordinate(x, strip.y);
        Optional<Strip> carrier = Stream.of(-1, 1)
                .flatMap(side -> layout.beside(strip, x, side, REACH_M).stream()
                        .filter(other -> carries(other, x))
                        .limit(1))
                .min(Comparator.comparingDouble(other -> gap(strip, other)));
        // A long arm to a support needs a span behind it to hold it up.
        double reach = carrier.map(other -> gap(strip, other) + Strip.LIP_M).orElse(Strip.LIP_M + 0.05);
        Optional<Bearers.Footing> footing = layout.bearers.nearest(at, reach);
        if (footing.isPresent()) {
            Coordinate root = DistanceOp.nearestPoints(footing.get().plan(), Plan.point(at))[0];
            return new Route(strip, element, null, footing.get().support().element(), root.y, root.distance(at));
        }
        Strip to = carrier.orElseThrow(() -> {
            Point3 place = layout.world(strip, element, x);
            return new StrandedException(
                    layout.panels.get(strip.panel[element]).slab(),
                    TEXT.text(
                            "stranded",
                            Numbers.fixed(place.x(), 2),
                            Numbers.fixed(place.y(), 2),
                            Numbers.fixed(Math.toDegrees(layout.frame.angleRad()), 0)));
        });
        return new Route(strip, element, to, null, to.y + Math.signum(strip.y - to.y) * to.widthM / 2, gap(strip, to));
    }

    static boolean carries(Strip strip, double x) {
        return strip.carried[strip.elementAt(x)];
    }

    private static double gap(Strip from, Strip to) {
        return Math.abs(to.y - from.y) - to.widthM / 2;
    }
}
