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
        for (Ranked each : ranked) {
            // Cracking at its root can bring down a cantilever that the elastic plate shows as level.
            boolean firstCantilever = each.chord().isCantilever()
                    && each.chord().lengthM() > 1
                    && chosen.stream().noneMatch(Chord::isCantilever);
            if (chosen.isEmpty()
                    || firstCantilever
                    || (chosen.size() < most
                            && each.ratio() > WORTH_TRYING * ranked.get(0).ratio())) {
                chosen.add(climbed(each).chord());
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
        if (far != NONE && isInSight(node, far)) {
            double b = Math.sqrt(least);
            return Optional.of(new Chord(node, zone, near, far, b / (a + b), a + b, mesh.at(node)));
        }
        return a > Math.max(SHORTEST_CANTILEVER_M, 3 * spans.section(zone).thicknessM()) && isTip(node)
                ? Optional.of(new Chord(node, zone, near, NONE, 1, a, mesh.at(node)))
                : Optional.empty();
    }

    /** Most of the way lies over the plate, or along its edge. */
    private boolean isInSight(int node, int support) {
        LineSegment way = new LineSegment(mesh.at(node), mesh.at(support));
        int over = 0;
        for (double share = 0.1; share < 1; share += 0.2) {
            boolean left = spans.isOnPlateOrSupport(way.pointAlongOffset(share, 0.05));
            over += left || spans.isOnPlateOrSupport(way.pointAlongOffset(share, -0.05)) ? 1 : 0;
        }
        return over >= 4;
    }

    private boolean isTip(int node) {
        PlateSolution sustained = cases.sustained().all();
        return bays.bayOf(node) == node
                || Arrays.stream(bays.neighboursOf(node))
                        .allMatch(next -> sustained.deflectionM(next) <= sustained.deflectionM(node));
    }

    private long cell(int node, double side) {
        return Math.round(mesh.x(node) / side) * 1_000_003 + Math.round(mesh.y(node) / side);
    }
}
