package org.slabcheck.core.system.precast.field;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Frame;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;

/** A floor's supports in axes whose x runs along the span of its units. */
final class Site {
    /** A beam is drawn up to this far short of what carries it, in metres. */
    private static final double CUT_BACK_M = 0.3;

    /** A support and its footprint in these axes. */
    record Seat(Support support, Geometry plan) {}

    final Frame frame;
    private final PlanIndex<Seat> seats;
    private final Map<Seat, Integer> heldEnds = new HashMap<>();

    Site(Frame frame, List<Support> supports) {
        this.frame = frame;
        seats = new PlanIndex<>(
                supports.stream()
                        .map(support -> new Seat(support, frame.toLocal(support.footprint())))
                        .filter(seat -> !seat.plan.isEmpty())
                        .toList(),
                seat -> seat.plan.getEnvelopeInternal());
    }

    /** Axes that turn with the slab, so that it is divided from the same edge wherever the building stands. */
    static Frame frame(Slab slab, double spanRad) {
        Frame own = Frame.of(slab.plan(), spanRad);
        double hint =
                Math.abs(Math.cos(own.angleRad() - spanRad)) > 0.7 ? own.angleRad() : own.angleRad() + Math.PI / 2;
        return new Frame(own.originX(), own.originY(), hint + Math.IEEEremainder(spanRad - hint, Math.PI));
    }

    List<Seat> near(Envelope bounds) {
        return seats.near(bounds, Crossing.TOUCH_M);
    }

    /** How many of a beam's two ends lie at another support. Walls and columns count as held at both. */
    int heldEnds(Seat seat) {
        return seat.support.kind() != SupportKind.BEAM
                ? 2
                : heldEnds.computeIfAbsent(seat, beam -> {
                    LineSegment axis = CentreLine.of(beam.plan).longestPiece();
                    List<Seat> others = seats.near(beam.plan.getEnvelopeInternal(), CUT_BACK_M).stream()
                            .filter(other -> !other.equals(beam) && other.plan.isWithinDistance(beam.plan, CUT_BACK_M))
                            .toList();
                    long held = Stream.of(axis.p0, axis.p1)
                            .filter(end -> others.stream()
                                    .anyMatch(other -> other.plan.isWithinDistance(
                                            Plan.point(end), CUT_BACK_M + axis.getLength() / 4)))
                            .count();
                    return (int) Math.max(held, Math.min(1, others.size()));
                });
    }

    /** A beam that is slender and lies on no wall bends under the units, which costs hollow cores shear strength. */
    boolean isFlexible(Seat seat) {
        if (!(seat.support instanceof Support.Beam beam)) {
            return false;
        }
        CentreLine line = CentreLine.of(seat.plan);
        double onWalls = near(seat.plan.getEnvelopeInternal()).stream()
                .filter(other -> other.support.kind() == SupportKind.WALL)
                .mapToDouble(wall -> Plan.lineWithin(line.geometry(), wall.plan).getLength())
                .sum();
        return line.lengthM() - onWalls
                > 8 * beam.section().getEnvelopeInternal().getHeight();
    }
}
