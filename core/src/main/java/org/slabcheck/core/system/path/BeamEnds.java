package org.slabcheck.core.system.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.Floor;
import org.slabcheck.core.floor.Load;
import org.slabcheck.core.floor.Slab;
import org.slabcheck.core.floor.Support;
import org.slabcheck.core.floor.SupportKind;
import org.slabcheck.core.plan.CentreLine;
import org.slabcheck.core.plan.Plan;
import org.slabcheck.core.plan.PlanIndex;
import org.slabcheck.core.system.Reaction;

/** Passes the reactions that a floor system left on beams to the walls and columns under those, by the lever rule. */
final class BeamEnds {
    /** Beams are often drawn cut back from what carries them, by up to this many metres. */
    private static final double CUT_BACK_M = 0.11;

    private static final int MAX_STEPS = 4;
    private static final int PIECES = 4;

    /** The reactions on walls and columns. */
    final List<Reaction> reactions = new ArrayList<>();

    /** Whether some load reached none. */
    boolean lost;

    private final PlanIndex<Support> supports;

    BeamEnds(Floor floor, List<Reaction> found) {
        supports =
                new PlanIndex<>(floor.supports(), support -> support.footprint().getEnvelopeInternal());
        Map<ElementRef, Support> byElement = new HashMap<>();
        floor.supports()
                .forEach(support ->
                        byElement.merge(support.element(), support, (a, b) -> a.kind() == SupportKind.BEAM ? b : a));
        for (Reaction reaction : withoutRidges(floor, found)) {
            Support support = byElement.get(reaction.support());
            if (support == null || support.kind() != SupportKind.BEAM) {
                reactions.add(reaction);
            } else {
                points(reaction.load()).forEach(point -> pass(point, List.of(support)));
            }
        }
    }

    /** The ridge of a folded roof is a support named after one of its own slabs. The others share what it takes. */
    private static List<Reaction> withoutRidges(Floor floor, List<Reaction> found) {
        Set<ElementRef> slabs = floor.slabs().stream().map(Slab::element).collect(Collectors.toSet());
        List<Reaction> real = found.stream()
                .filter(reaction -> !slabs.contains(reaction.support()))
                .toList();
        double kept =
                real.stream().mapToDouble(reaction -> reaction.load().totalKn()).sum();
        if (real.size() == found.size() || kept <= 0) {
            return real;
        }
        double factor = found.stream()
                        .mapToDouble(reaction -> reaction.load().totalKn())
                        .sum()
                / kept;
        return real.stream()
                .map(reaction -> {
                    Load load = reaction.load();
                    return new Reaction(
                            reaction.support(),
                            new Load(load.where(), factor * load.intensity(), load.action(), load.category()));
                })
                .toList();
    }

    private static List<Load> points(Load load) {
        if (load.where().getDimension() != 1) {
            return List.of(at(load.where().getCentroid().getCoordinate(), load.totalKn(), load));
        }
        List<Load> points = new ArrayList<>();
        for (LineSegment segment : Plan.segments(load.where())) {
            for (int i = 0; i < PIECES; i++) {
                points.add(at(
                        segment.pointAlong((i + 0.5) / PIECES), load.intensity() * segment.getLength() / PIECES, load));
            }
        }
        return points;
    }

    private void pass(Load load, List<Support> path) {
        Support beam = path.get(path.size() - 1);
        if (beam.kind() != SupportKind.BEAM) {
            reactions.add(new Reaction(beam.element(), load));
            return;
        }
        List<Support> seats = path.size() > MAX_STEPS ? List.of() : seats(beam, path);
        if (seats.isEmpty()) {
            lost = true;
            return;
        }
        Coordinate at = load.where().getCoordinate();
        Function<Support, Coordinate> contact = seat -> DistanceOp.nearestPoints(seat.footprint(), load.where())[0];
        List<Support> nearest = seats.stream()
                .sorted(Comparator.comparingDouble(seat -> contact.apply(seat).distance(at)))
                .toList();
        Support first = nearest.get(0);
        Vector2D toFirst = new Vector2D(at, contact.apply(first));
        Optional<Support> opposite = nearest.stream()
                .filter(seat -> new Vector2D(at, contact.apply(seat)).dot(toFirst) < 0)
                .findFirst();
        double share = opposite.map(seat -> toFirst.length()
                        / (toFirst.length() + contact.apply(seat).distance(at)))
                .orElse(0.0);
        pass(at(contact.apply(first), (1 - share) * load.intensity(), load), with(path, first));
        opposite.ifPresent(seat -> pass(at(contact.apply(seat), share * load.intensity(), load), with(path, seat)));
    }

    /** The walls and columns that it touches, and a beam at each end that has none. */
    private List<Support> seats(Support beam, List<Support> path) {
        List<Support> touching = supports.near(beam.footprint().getEnvelopeInternal(), CUT_BACK_M).stream()
                .filter(other ->
                        !path.contains(other) && other.footprint().isWithinDistance(beam.footprint(), CUT_BACK_M))
                .toList();
        List<Support> seats = new ArrayList<>(touching.stream()
                .filter(other -> other.kind() != SupportKind.BEAM)
                .toList());
        LineSegment axis = CentreLine.of(beam.footprint()).longestPiece();
        for (Coordinate end : List.of(axis.p0, axis.p1)) {
            Predicate<Support> atEnd = other -> other.footprint().isWithinDistance(Plan.point(end), CUT_BACK_M);
            if (seats.stream().noneMatch(atEnd)) {
                touching.stream()
                        .filter(atEnd)
                        .max(Comparator.comparingDouble(
                                other -> other.footprint().getArea()))
                        .ifPresent(seats::add);
            }
        }
        return seats;
    }

    private static List<Support> with(List<Support> path, Support next) {
        return Stream.concat(path.stream(), Stream.of(next)).toList();
    }

    private static Load at(Coordinate point, double kn, Load kind) {
        return new Load(Plan.point(point), kn, kind.action(), kind.category());
    }
}
