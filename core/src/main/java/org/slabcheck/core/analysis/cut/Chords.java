package org.slabcheck.core.analysis.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.plate.PlateSolution;

/** Finds the spans and cantilevers of a plate, and where each sags most for its length. */
public final class Chords {
    /** The far support lies within this angle of straight on. */
    private static final double CONE = Math.cos(Math.toRadians(35));
    /** A bay with less than this share of the worst elastic sag is not tried. */
    private static final double WORTH_TRYING = 0.55;

    /** A shorter overhang only turns with the span behind it. */
    private static final double SHORTEST_CANTILEVER_M = 0.75;

    /** In distances to the nearest support. Slab that passes this near beside an opening carries the opening's edge. */
    private static final double BESIDE = 1.25;
    /** In the same measure. A free edge that spans further is the tip of a cantilever. */
    private static final double LONGEST_HUNG = 5;

    private static final double STRAIGHT_RAD = Math.toRadians(120);
    private static final double SECTOR_RAD = Math.toRadians(10);
    private static final int DIRECTIONS = 3;
    private static final int NONE = -1;

    private final Spans spans;
    private final Bays bays;
    private final Mesh mesh;
    private final LoadCases cases;
    private final int[] supports;

    /**
     * A node and the supports from which its sag is measured.
     *
     * @param far negative for a cantilever
     * @param lengthM between the supports' centre lines or faces; of a cantilever, its reach
     */
    public record Chord(int node, int zone, int near, int far, double nearShare, double lengthM, Coordinate at) {
        public boolean isCantilever() {
            return far == NONE;
        }

        /** In metres, below the line between the supports. */
        double sag(PlateSolution solution) {
            return solution.deflectionM(node)
                    - nearShare * solution.deflectionM(near)
                    - (isCantilever() ? 0 : (1 - nearShare) * solution.deflectionM(far));
        }
    }

    private record Ranked(Chord chord, double ratio) {}

    public Chords(Spans spans, Bays bays) {
        this.spans = spans;
        this.bays = bays;
        mesh = spans.mesh();
        cases = spans.cases();
        Set<Long> cells = new HashSet<>();
        supports = Arrays.stream(bays.supportedNodes())
                .filter(node -> cells.add(cell(node, 0.15)))
                .toArray();
    }

    /** The worst chord of each of the worst bays in the zones. Empty if no point of them is a thickness from a support. */
    public List<Chord> worstIn(List<Integer> zones, int most) {
        // A bay's bars differ by direction, so each direction has its own worst chord.
        Map<Integer, Ranked> byBay = new TreeMap<>();
        candidates(zones)
                .forEach((node, zone) -> ranked(node, zone)
                        .ifPresent(own -> byBay.merge(
                                DIRECTIONS * bays.bayOf(node) + direction(own.chord()),
                                own,
                                (a, b) -> b.ratio() > a.ratio() ? b : a)));
        List<Ranked> ranked = byBay.values().stream()
                .sorted(Comparator.comparingDouble(each -> -each.ratio()))
                .toList();
        List<Chord> chosen = new ArrayList<>();
        int acrossOpenings = 0;
        for (Ranked each : ranked) {
            // Cracking at its root can bring down a cantilever that the elastic plate shows as level.
            boolean firstCantilever = each.chord().isCantilever()
                    && each.chord().lengthM() > 1
                    && chosen.stream().noneMatch(Chord::isCantilever);
            if (chosen.isEmpty()
                    || firstCantilever
                    || (chosen.size() < most + Math.min(2, acrossOpenings)
                            && each.ratio() > WORTH_TRYING * ranked.get(0).ratio())) {
                chosen.add(climbed(each).chord());
                // The edges of an opening must not crowd out the plain spans.
                acrossOpenings += each.chord().isCantilever()
                                || isInSight(each.chord().node(), each.chord().far(), 0)
                        ? 0
                        : 1;
            }
        }
        return chosen;
    }

    private Optional<Ranked> ranked(int node, int zone) {
        return chord(node, zone)
                .map(chord -> new Ranked(
                        chord,
                        cases.greatest(cases.sustained(), chord::sag)
                                / (chord.isCantilever() ? 2 * chord.lengthM() : chord.lengthM())));
    }

    /** From a node of the coarse grid to the best one near it. */
    private Ranked climbed(Ranked start) {
        Ranked best = start;
        int zone = start.chord().zone();
        for (int step = 0; step < 3; step++) {
            for (int next : bays.neighboursOf(best.chord().node())) {
                boolean inZone =
                        bays.distanceM(next) > 0 && spans.zoneAt(mesh.at(next)).orElse(-1) == zone;
                Ranked own = inZone
                        ? ranked(next, zone)
                                .filter(each -> direction(each.chord()) == direction(start.chord()))
                                .orElse(best)
                        : best;
                best = own.ratio() > best.ratio() ? own : best;
            }
        }
        return best;
    }

    /** Along x, along y, or diagonal. */
    private int direction(Chord chord) {
        int end = chord.isCantilever() ? chord.node() : chord.far();
        double dx = Math.abs(mesh.x(end) - mesh.x(chord.near()));
        double dy = Math.abs(mesh.y(end) - mesh.y(chord.near()));
        return dy < 0.43 * dx ? 0 : dx < 0.43 * dy ? 1 : 2;
    }

    /** The lowest node in each square of a grid, and each bay's furthest node, each with its zone. */
    private Map<Integer, Integer> candidates(List<Integer> zones) {
        PlateSolution sustained = cases.sustained().all();
        Map<Long, Integer> lowest = new HashMap<>();
        Set<Integer> nodes = new HashSet<>();
        Map<Integer, Integer> zoneOf = new HashMap<>();
        for (int zone : zones) {
            for (int triangle : spans.trianglesOf(zone)) {
                for (int node : mesh.nodes(triangle)) {
                    double reach = bays.distanceM(bays.bayOf(node));
                    if (bays.distanceM(node) > Math.max(spans.section(zone).thicknessM(), 0.3 * reach)) {
                        zoneOf.put(node, zone);
                        lowest.merge(
                                cell(node, 0.6),
                                node,
                                (a, b) -> sustained.deflectionM(b) > sustained.deflectionM(a) ? b : a);
                        if (bays.bayOf(node) == node) {
                            nodes.add(node);
                        }
                    }
                }
            }
        }
        nodes.addAll(lowest.values());
        zoneOf.keySet().retainAll(nodes);
        return new TreeMap<>(zoneOf);
    }

    private Optional<Chord> chord(int node, int zone) {
        int near = bays.nearestSupport(node);
        double a = bays.distanceM(node);
        double ux = (mesh.x(node) - mesh.x(near)) / a;
        double uy = (mesh.y(node) - mesh.y(near)) / a;
        int far = NONE;
        double least = Double.MAX_VALUE;
        for (int support : supports) {
            double dx = mesh.x(support) - mesh.x(node);
            double dy = mesh.y(support) - mesh.y(node);
            double squared = dx * dx + dy * dy;
            double ahead = dx * ux + dy * uy;
            if (squared < least && ahead > 0 && ahead * ahead > CONE * CONE * squared) {
                least = squared;
                far = support;
            }
        }
        if (far != NONE
                && (isInSight(node, far, 0)
                        || (Math.sqrt(least) < LONGEST_HUNG * a && isInSight(node, far, BESIDE * a)))) {
            return Optional.of(span(node, zone, near, far));
        }
        if (a <= Math.max(SHORTEST_CANTILEVER_M, 3 * spans.section(zone).thicknessM()) || !isTip(node)) {
            return Optional.empty();
        }
        return hung(node, zone, a).or(() -> Optional.of(new Chord(node, zone, near, NONE, 1, a, mesh.at(node))));
    }

    private Chord span(int node, int zone, int near, int far) {
        double a = mesh.at(node).distance(mesh.at(near));
        double b = mesh.at(node).distance(mesh.at(far));
        return new Chord(node, zone, near, far, b / (a + b), a + b, mesh.at(node));
    }

    /** The shortest span through a node with no support opposite its nearest, such as one along a free edge. */
    private Optional<Chord> hung(int node, int zone, double reachM) {
        Coordinate at = mesh.at(node);
        Map<Long, Integer> nearest = new TreeMap<>();
        for (int support : bays.supportedNodes()) {
            if (at.distance(mesh.at(support)) < LONGEST_HUNG * reachM) {
                nearest.merge(
                        Math.round(Angle.angle(at, mesh.at(support)) / SECTOR_RAD),
                        support,
                        (a, b) -> at.distance(mesh.at(b)) < at.distance(mesh.at(a)) ? b : a);
            }
        }
        List<Integer> ends = nearest.values().stream()
                .filter(support -> isInSight(node, support, 0))
                .toList();
        Chord best = null;
        for (int i = 0; i < ends.size(); i++) {
            for (int other : ends.subList(0, i)) {
                Chord chord = span(node, zone, ends.get(i), other);
                if (chord.lengthM() < (best == null ? LONGEST_HUNG * reachM : best.lengthM())
                        && Angle.angleBetween(mesh.at(chord.near()), at, mesh.at(other)) > STRAIGHT_RAD
                        && isOpen(new LineSegment(mesh.at(chord.near()), mesh.at(other)))) {
                    best = chord;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Two points of one wall have no span between them. */
    private boolean isOpen(LineSegment between) {
        Coordinate middle = between.midPoint();
        double clear = between.getLength() / LONGEST_HUNG;
        return Arrays.stream(supports).allMatch(support -> middle.distance(mesh.at(support)) > clear);
    }

    /** Most of the way lies over the plate or along its edge, or the plate passes within the given distance to one side. */
    private boolean isInSight(int node, int support, double besideM) {
        LineSegment way = new LineSegment(mesh.at(node), mesh.at(support));
        int over = 0;
        for (double share = 0.1; share < 1; share += 0.2) {
            boolean found = false;
            for (double aside = 0.05; !found && aside <= besideM + 0.05; aside += 0.25) {
                found = spans.isOnPlateOrSupport(way.pointAlongOffset(share, aside))
                        || spans.isOnPlateOrSupport(way.pointAlongOffset(share, -aside));
            }
            over += found ? 1 : 0;
        }
        return over >= (besideM > 0 ? 5 : 4);
    }

    private boolean isTip(int node) {
        PlateSolution sustained = cases.sustained().all();
        return bays.distanceM(node) > 0.97 * bays.distanceM(bays.bayOf(node))
                || Arrays.stream(bays.neighboursOf(node))
                        .allMatch(next -> sustained.deflectionM(next) <= sustained.deflectionM(node));
    }

    private long cell(int node, double side) {
        return Math.round(mesh.x(node) / side) * 1_000_003 + Math.round(mesh.y(node) / side);
    }
}
