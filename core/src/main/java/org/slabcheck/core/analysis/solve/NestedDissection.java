package org.slabcheck.core.analysis.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Orders nodes so that the Cholesky factor stays sparse: two halves of the plan first, then the seam between them. */
final class NestedDissection {
    private static final int LEAF = 6;
    private static final int MOST_CUTS = 64;

    private final int[][] neighbours;
    private final Direction[] directions;
    /** The place of each node in the new order. */
    final int[] rank;
    /** Where each leaf and each seam ends in that order. */
    final List<Integer> ends = new ArrayList<>();

    private final int[] mark;
    private int ranked;
    private int marks;

    /** Nodes beyond the level are the upper part. */
    private record Cut(Direction direction, double level, double cost) {}

    /** Each node's place along a direction, and the furthest place among its neighbours. */
    private final class Direction {
        final double[] place;
        final double[] reach;

        Direction(double[] x, double[] y, int alongX, int alongY) {
            place = new double[x.length];
            Arrays.setAll(place, node -> alongX * x[node] + alongY * y[node]);
            reach = place.clone();
            for (int node = 0; node < x.length; node++) {
                for (int other : neighbours[node]) {
                    reach[node] = place[other] > reach[node] ? place[other] : reach[node];
                }
            }
        }

        /** The shortest seam for the sizes of the two parts, which keeps seams out of the fine mesh round columns. */
        Cut best(int[] nodes) {
            double least = Double.MAX_VALUE;
            double most = -Double.MAX_VALUE;
            for (int node : nodes) {
                least = place[node] < least ? place[node] : least;
                most = place[node] > most ? place[node] : most;
            }
            int bins = Math.min(MOST_CUTS, nodes.length);
            double perBin = bins / (1.001 * (most - least) + 1e-9);
            int[] placed = new int[bins + 1];
            int[] passed = new int[bins + 1];
            for (int node : nodes) {
                placed[(int) ((place[node] - least) * perBin)]++;
                passed[Math.min(bins, (int) ((reach[node] - least) * perBin))]++;
            }
            Cut best = new Cut(this, most, Double.POSITIVE_INFINITY);
            int below = 0;
            int clear = 0;
            for (int bin = 0; bin < bins; bin++) {
                below += placed[bin];
                clear += passed[bin];
                double cost = (below - clear + 1) / ((clear + 0.5) * (nodes.length - below));
                if (cost < best.cost()) {
                    best = new Cut(this, least + (bin + 1) / perBin, cost);
                }
            }
            return best;
        }
    }

    NestedDissection(int[][] neighbours, double[] x, double[] y) {
        this.neighbours = neighbours;
        directions = new Direction[] {
            new Direction(x, y, 1, 0), new Direction(x, y, 0, 1), new Direction(x, y, 1, 1), new Direction(x, y, 1, -1)
        };
        rank = new int[x.length];
        mark = new int[x.length];
        dissect(IntStream.range(0, x.length).toArray());
    }

    private void dissect(int[] nodes) {
        if (nodes.length <= LEAF) {
            append(nodes);
            return;
        }
        Cut best = directions[0].best(nodes);
        for (int i = 1; i < directions.length; i++) {
            Cut other = directions[i].best(nodes);
            best = other.cost() < best.cost() ? other : best;
        }
        int[][] parts = split(nodes, best);
        if (parts[1].length == 0) {
            append(nodes);
            return;
        }
        dissect(parts[0]);
        dissect(parts[1]);
        append(parts[2]);
    }

    /** The lower half, the upper half, and the seam. */
    private int[][] split(int[] nodes, Cut cut) {
        int upper = ++marks;
        for (int node : nodes) {
            if (cut.direction().place[node] > cut.level()) {
                mark[node] = upper;
            }
        }
        int[][] parts = {new int[nodes.length], new int[nodes.length], new int[nodes.length]};
        int[] counts = new int[3];
        for (int node : nodes) {
            int part =
                    mark[node] == upper ? 1 : cut.direction().reach[node] > cut.level() && touches(node, upper) ? 2 : 0;
            parts[part][counts[part]++] = node;
        }
        Arrays.setAll(parts, part -> Arrays.copyOf(parts[part], counts[part]));
        return parts;
    }

    private boolean touches(int node, int marked) {
        for (int neighbour : neighbours[node]) {
            if (mark[neighbour] == marked) {
                return true;
            }
        }
        return false;
    }

    private void append(int[] nodes) {
        for (int node : nodes) {
            rank[node] = ranked++;
        }
        if (nodes.length > 0) {
            ends.add(ranked);
        }
    }
}
