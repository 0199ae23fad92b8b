package org.slabcheck.core.analysis.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slabcheck.core.Parallel;

/** A symmetric positive definite matrix: assembled, factorised once, then solved for any number of loads. */
public final class SparseSystem {
    public static final int UNKNOWNS = 3;

    private static final int BLOCK = Blocks.SIZE;

    private final int[] rank;
    private final List<Integer> ends;
    /** By rank: a node's own rank and those of its later neighbours, in order. Only this half is stored. */
    private final int[][] rows;

    private final double[][] blocks;
    private final List<Front> fronts = new ArrayList<>();

    /** Each element lists the nodes that it couples. The coordinates only guide the ordering. */
    public SparseSystem(List<int[]> elements, double[] x, double[] y) {
        int[][] neighbours = neighbours(elements, x.length);
        NestedDissection order = new NestedDissection(neighbours, x, y);
        rank = order.rank;
        ends = order.ends;
        rows = new int[x.length][];
        blocks = new double[x.length][];
        for (int node = 0; node < x.length; node++) {
            int[] later = new int[neighbours[node].length];
            int count = 0;
            for (int neighbour : neighbours[node]) {
                if (rank[neighbour] >= rank[node]) {
                    later[count++] = rank[neighbour];
                }
            }
            rows[rank[node]] = Arrays.copyOf(later, count);
            Arrays.sort(rows[rank[node]]);
            blocks[rank[node]] = new double[BLOCK * count];
        }
    }

    /** Adds an element's matrix, which has three rows for each of its nodes. A node may be listed twice. */
    public void add(int[] nodes, double[][] stiffness) {
        for (int b = 0; b < nodes.length; b++) {
            int column = rank[nodes[b]];
            for (int a = 0; a < nodes.length; a++) {
                if (rank[nodes[a]] >= column) {
                    int start = BLOCK * Arrays.binarySearch(rows[column], rank[nodes[a]]);
                    double[] block = blocks[column];
                    for (int i = 0; i < UNKNOWNS; i++) {
                        double[] row = stiffness[UNKNOWNS * a + i];
                        block[start + i] += row[UNKNOWNS * b];
                        block[start + 3 + i] += row[UNKNOWNS * b + 1];
                        block[start + 6 + i] += row[UNKNOWNS * b + 2];
                    }
                }
            }
        }
    }

    /** False if the matrix is not positive definite. */
    public boolean factorise() {
        // A front waits for the one that holds the first of its later nodes.
        NavigableMap<Integer, List<Front>> waiting = new TreeMap<>();
        int[] place = new int[rank.length];
        int start = 0;
        for (int end : ends) {
            List<Front> children = new ArrayList<>();
            while (!waiting.isEmpty() && waiting.firstKey() < end) {
                children.addAll(waiting.pollFirstEntry().getValue());
            }
            Front front = new Front(nodesOf(start, end, children), end - start);
            for (int i = 0; i < front.nodes.length; i++) {
                place[front.nodes[i]] = i;
            }
            for (int column = start; column < end; column++) {
                for (int i = 0; i < rows[column].length; i++) {
                    front.add(place[rows[column][i]], place[column], blocks[column], BLOCK * i);
                }
            }
            children.forEach(child -> front.absorb(child, place));
            if (!front.eliminate()) {
                return false;
            }
            if (front.nodes.length > front.own) {
                waiting.computeIfAbsent(front.nodes[front.own], key -> new ArrayList<>())
                        .add(front);
            }
            fronts.add(front);

            start = end;
        }
        return true;
    }

    public double[] solve(double[] loads) {
        return solve(List.of(loads)).get(0);
    }

    /** Three loads take no longer than one. */
    public List<double[]> solve(List<double[]> loads) {
        return Parallel.flatMap(
                IntStream.range(0, (loads.size() + 2) / 3).boxed().toList(),
                group -> solveTogether(loads.subList(3 * group, Math.min(loads.size(), 3 * group + 3))).stream());
    }

    private List<double[]> solveTogether(List<double[]> loads) {
        double[] values = new double[BLOCK * rank.length];
        for (int row = 0; row < loads.size(); row++) {
            put(loads.get(row), values, row);
        }
        fronts.forEach(front -> front.forward(values));
        for (int i = fronts.size() - 1; i >= 0; i--) {
            fronts.get(i).backward(values);
        }
        return IntStream.range(0, loads.size())
                .mapToObj(row -> take(values, row))
                .toList();
    }

    private void put(double[] load, double[] values, int row) {
        for (int node = 0; node < rank.length; node++) {
            for (int i = 0; i < UNKNOWNS; i++) {
                values[BLOCK * rank[node] + 3 * i + row] = load[UNKNOWNS * node + i];
            }
        }
    }

    private double[] take(double[] values, int row) {
        double[] solution = new double[UNKNOWNS * rank.length];
        for (int node = 0; node < rank.length; node++) {
            for (int i = 0; i < UNKNOWNS; i++) {
                solution[UNKNOWNS * node + i] = values[BLOCK * rank[node] + 3 * i + row];
            }
        }
        return solution;
    }

    private int[] nodesOf(int start, int end, List<Front> children) {
        BitSet touched = new BitSet();
        for (int column = start; column < end; column++) {
            for (int row : rows[column]) {
                touched.set(row - start);
            }
        }
        for (Front child : children) {
            for (int i = child.own; i < child.nodes.length; i++) {
                touched.set(child.nodes[i] - start);
            }
        }
        int[] nodes = new int[touched.cardinality()];
        int offset = -1;
        for (int i = 0; i < nodes.length; i++) {
            offset = touched.nextSetBit(offset + 1);
            nodes[i] = start + offset;
        }
        return nodes;
    }

    private static int[][] neighbours(List<int[]> elements, int count) {
        int[][] lists = new int[count][];
        Arrays.setAll(lists, node -> new int[] {node});
        for (int[] element : elements) {
            for (int node : element) {
                for (int other : element) {
                    lists[node] = with(lists[node], other);
                }
            }
        }
        return lists;
    }

    private static int[] with(int[] list, int item) {
        for (int present : list) {
            if (present == item) {
                return list;
            }
        }
        int[] longer = Arrays.copyOf(list, list.length + 1);
        longer[list.length] = item;
        return longer;
    }
}
