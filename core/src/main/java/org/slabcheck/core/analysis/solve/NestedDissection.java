package org.slabcheck.core.analysis.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Orders nodes so that the Cholesky factor stays sparse: two halves of the plan first, then the seam between them. */
final class NestedDissection {
    private static final int LEAF = 6;

    private final int[][] neighbours;
    private final double[] x;
    private final double[] y;
    /** The place of each node in the new order. */
    final int[] rank;
    /** Where each leaf and each seam ends in that order. */
    final List<Integer> ends = new ArrayList<>();

    private final int[] mark;
    private int ranked;
    private int marks;

    NestedDissection(int[][] neighbours, double[] x, double[] y) {
        this.neighbours = neighbours;
        this.x = x;
        this.y = y;
        rank = new int[x.length];
        mark = new int[x.length];
        dissect(IntStream.range(0, x.length).toArray());
    }

    private void dissect(int[] nodes) {
        if (nodes.length <= LEAF) {
            append(nodes);
            return;
        }
        int[][] acrossX = split(nodes, x);
        int[][] acrossY = split(nodes, y);
        int[][] parts = cost(acrossX) <= cost(acrossY) ? acrossX : acrossY;
        if (parts[1].length == 0) {
            append(nodes);
            return;
        }
        dissect(parts[0]);
        dissect(parts[1]);
        append(parts[2]);
    }

    private static int cost(int[][] parts) {
        return parts[1].length == 0 ? Integer.MAX_VALUE : parts[2].length;
    }

    /** The lower half, the upper half, and the seam. */
    private int[][] split(int[] nodes, double[] coordinate) {
        double[] sorted = new double[nodes.length];
        Arrays.setAll(sorted, i -> coordinate[nodes[i]]);
        Arrays.sort(sorted);
        double median = sorted[nodes.length / 2];
        int upper = ++marks;
        for (int node : nodes) {
            if (coordinate[node] > median) {
                mark[node] = upper;
            }
        }
        int[][] parts = new int[3][nodes.length];
        int[] counts = new int[3];
        for (int node : nodes) {
            int part = mark[node] == upper ? 1 : touches(node, upper) ? 2 : 0;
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
