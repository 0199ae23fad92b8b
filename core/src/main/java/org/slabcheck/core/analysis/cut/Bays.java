package org.slabcheck.core.analysis.cut;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.slabcheck.core.analysis.mesh.Mesh;
import org.slabcheck.core.analysis.plate.PlateAnalysis;

/**
 * Divides a plate of any shape into its bays: the hills of the distance from the supports. A span between walls, a
 * panel between columns and a cantilever are each one hill.
 */
public final class Bays {
    /** Bays share this many load cases. Those that share one lie far apart, where they hardly act on each other. */
    private static final int MOST_CASES = 9;
    /** Two hills are one if the pass between them is this share of the lower. A square flat slab has 0.71. */
    private static final double ONE_HILL = 0.87;

    private final Mesh mesh;
    private final int[][] neighbours;
    private final int[] nearest;
    private final double[] distance;
    /** For each node, the highest node of its hill. */
    private final int[] peakOf;

    private final int[] supported;

    public Bays(PlateAnalysis analysis) {
        mesh = analysis.mesh();
        neighbours = mesh.neighbours();
        supported = analysis.supportedNodes().stream()
                .filter(node -> neighbours[node].length > 0)
                .toArray();
        nearest = new int[mesh.nodeCount()];
        distance = new double[mesh.nodeCount()];
        measure();
        peakOf = hills();
    }

    /** Splits nodal forces into load cases, each of one bay or of several that lie far apart. */
    public List<double[]> split(double[] forces) {
        List<Integer> peaks = IntStream.range(0, peakOf.length)
                .filter(node -> peakOf[node] == node && distance[node] > 0)
                .boxed()
                .sorted(Comparator.comparingLong((Integer node) -> -Math.round(4 * distance[node]))
                        .thenComparingLong(node -> Math.round(mesh.x(node) / 2))
                        .thenComparingDouble(mesh::y))
                .toList();
        int count = Math.max(1, Math.min(MOST_CASES, peaks.size()));
        int[] caseOfPeak = new int[peakOf.length];
        for (int i = 0; i < peaks.size(); i++) {
            double[] gaps = new double[count];
            Arrays.fill(gaps, Double.MAX_VALUE);
            for (int earlier : peaks.subList(0, i)) {
                gaps[caseOfPeak[earlier]] = Math.min(gaps[caseOfPeak[earlier]], between(earlier, peaks.get(i)));
            }
            int best = 0;
            for (int each = 1; each < count; each++) {
                best = gaps[each] > gaps[best] ? each : best;
            }
            caseOfPeak[peaks.get(i)] = best;
        }
        double[][] cases = new double[count][forces.length];
        for (int node = 0; node < forces.length; node++) {
            cases[caseOfPeak[peakOf[node]]][node] = forces[node];
        }
        return List.of(cases);
    }

    /** Names a node's bay by the node of it that is furthest from the supports. */
    int bayOf(int node) {
        return peakOf[node];
    }

    int nearestSupport(int node) {
        return nearest[node];
    }

    double distanceM(int node) {
        return distance[node];
    }

    int[] neighboursOf(int node) {
        return neighbours[node];
    }

    int[] supportedNodes() {
        return supported;
    }

    double between(int a, int b) {
        double dx = mesh.x(a) - mesh.x(b);
        double dy = mesh.y(a) - mesh.y(b);
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Each node hands its nearest support on to its neighbours, which gives straight distances that stay on the plate. */
    private void measure() {
        Arrays.fill(nearest, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int node : supported) {
            nearest[node] = node;
            open.add(node);
        }
        while (!open.isEmpty()) {
            int node = open.poll();
            for (int next : neighbours[node]) {
                double reach = between(next, nearest[node]);
                if (nearest[next] < 0 || reach < distance[next] - 1e-9) {
                    nearest[next] = nearest[node];
                    distance[next] = reach;
                    open.add(next);
                }
            }
        }
    }

    /** From the top down, each node joins the hill to which it climbs most steeply. */
    private int[] hills() {
        int[] peak = new int[distance.length];
        Arrays.fill(peak, -1);
        Integer[] order = IntStream.range(0, peak.length).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(node -> -distance[node]));
        for (int node : order) {
            int up = node;
            double steepest = -1;
            for (int next : neighbours[node]) {
                double slope = (distance[next] - distance[node]) / between(node, next);
                if (peak[next] >= 0 && slope > steepest) {
                    up = next;
                    steepest = slope;
                }
            }
            peak[node] = up;
            for (int next : neighbours[node]) {
                if (peak[next] >= 0) {
                    joinIfOne(peak, top(peak, node), top(peak, next), distance[node]);
                }
            }
        }
        Arrays.setAll(peak, node -> top(peak, node));
        return peak;
    }

    private void joinIfOne(int[] peak, int a, int b, double pass) {
        int lower = distance[a] < distance[b] ? a : b;
        if (a != b && pass >= ONE_HILL * distance[lower]) {
            peak[lower] = lower == a ? b : a;
        }
    }

    private static int top(int[] peak, int node) {
        int at = node;
        while (peak[at] != at) {
            peak[at] = peak[peak[at]];
            at = peak[at];
        }
        return at;
    }
}
