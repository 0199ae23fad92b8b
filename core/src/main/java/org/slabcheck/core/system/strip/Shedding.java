package org.slabcheck.core.system.strip;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private static final int STEPS = 10;

    /** The share of a slab that may be left with no way to a support. */
    private static final double SCRAP = 0.01;

    /** An overhang whose tip is this near to a span or to a beam beside it hangs from that instead. */
    private static final double HELD_M = 0.5;

    /** A span along a free edge is not one if a support stops this near to it. */
    private static final double EDGE_M = 1.0;

    /**
     * The way of one element's load.
     *
     * @param to the first strip that shares it, unless it goes to {@code support}
     * @param root where it arrives
     * @param hangs whether it needs trimming if its arm is long
     */
    record Route(
            Strip from,
            int element,
            @Nullable Strip to,
            @Nullable ElementRef support,
            Coordinate root,
            boolean hangs) {
        double armM() {
            return Math.hypot(from.middle(element) - root.x, from.y - root.y);
        }
    }

    private final Layout layout;
    private final Map<ElementRef, Double> strayM2 = new HashMap<>();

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
                        .mapToObj(e -> shedding.route(strip, e).orElseGet(() -> shedding.stray(strip, e))))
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

    private Optional<Route> route(Strip strip, int element) {
        double x = strip.middle(element);
        Coordinate at = new Coordinate(x, strip.y);
        // In a pointed corner there is no floor straight beside the element, so the way leads back along the strip
        // first.
        Optional<Route> sideways = IntStream.rangeClosed(0, 2 * STEPS)
                .mapToDouble(k -> x + (k % 2 == 0 ? k : -k - 1) * REACH_M / STEPS / 2)
                .filter(via -> via >= strip.fromM && via <= strip.toM)
                .mapToObj(via -> sideways(strip, element, via))
                .flatMap(Optional::stream)
                .findFirst();
        // A long arm to a support needs a span behind it to hold it up.
        double reach = Strip.LIP_M + sideways.map(Route::armM).orElse(0.05);
        return toSupport(strip, element, at, reach, false).or(() -> sideways);
    }

    private Optional<Route> sideways(Strip strip, int element, double x) {
        return Stream.of(-1, 1)
                .flatMap(side -> layout.beside(strip, x, side, REACH_M).stream()
                        .filter(other -> carries(other, x))
                        .limit(1))
                .map(to -> new Route(
                        strip,
                        element,
                        to,
                        null,
                        new Coordinate(x, to.y + Math.signum(strip.y - to.y) * to.widthM / 2),
                        true))
                .filter(route -> route.armM() <= REACH_M)
                .min(Comparator.comparingDouble(Route::armM));
    }

    private Optional<Route> toSupport(Strip strip, int element, Coordinate at, double reachM, boolean hangs) {
        return layout.bearers
                .nearest(at, reachM)
                .map(footing -> new Route(
                        strip,
                        element,
                        null,
                        footing.support().element(),
                        DistanceOp.nearestPoints(footing.plan(), Plan.point(at))[0],
                        hangs));
    }

    /** A scrap with no way of its own is put on the nearest support, and named. More than that stops the slab. */
    private Route stray(Strip strip, int element) {
        Panel panel = layout.panels.get(strip.panel[element]);
        double x = strip.middle(element);
        double area = strayM2.merge(panel.slab(), strip.widthM * strip.length(element), Double::sum);
        return toSupport(strip, element, new Coordinate(x, strip.y), 2 * REACH_M, true)
                .filter(route -> area < SCRAP * panel.zone().area().getArea())
                .orElseThrow(() -> {
                    Point3 place = layout.world(strip, element, x);
                    return new StrandedException(
                            panel.slab(),
                            TEXT.text(
                                    "stranded",
                                    Numbers.fixed(place.x(), 2),
                                    Numbers.fixed(place.y(), 2),
                                    Numbers.fixed(Math.toDegrees(layout.frame.angleRad()), 0)));
                });
    }

    static boolean carries(Strip strip, double x) {
        return strip.carried[strip.elementAt(x)];
    }
}
