package org.slabcheck.core.analysis.solve;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** A symmetric positive definite matrix: assembled, factorised once, then solved for any number of loads. */
public final class SparseSystem {
    public static final int UNKNOWNS = 3;

    private final int[] rank;
    /** By rank: the ranks of a node's earlier neighbours and its own, in order. Only this half is stored. */
    private final int[][] rows;

    private final DMatrixSparseCSC matrix;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    /** Each element lists the nodes that it couples. The coordinates only guide the ordering. */
    public SparseSystem(List<int[]> elements, double[] x, double[] y) {
        int[][] neighbours = neighbours(elements, x.length);
        rank = NestedDissection.ranks(neighbours, x, y);
        rows = new int[x.length][];
        int entries = 0;
        for (int node = 0; node < x.length; node++) {
            int own = rank[node];
            rows[own] = Arrays.stream(neighbours[node])
                    .map(neighbour -> rank[neighbour])
                    .filter(other -> other <= own)
                    .sorted()
                    .toArray();
            entries += UNKNOWNS * UNKNOWNS * rows[own].length;
        }
        matrix = new DMatrixSparseCSC(UNKNOWNS * x.length, UNKNOWNS * x.length, entries);
        for (int column = 0; column < matrix.numCols; column++) {
            for (int row : rows[column / UNKNOWNS]) {
                for (int i = 0; i < UNKNOWNS; i++) {
                    matrix.nz_rows[matrix.nz_length++] = UNKNOWNS * row + i;
                }
            }
            matrix.col_idx[column + 1] = matrix.nz_length;
        }
    }

    /** Adds an element's matrix, which has three rows for each of its nodes. A node may be listed twice. */
    public void add(int[] nodes, double[][] stiffness) {
        for (int b = 0; b < nodes.length; b++) {
            int column = rank[nodes[b]];
            for (int a = 0; a < nodes.length; a++) {
                if (rank[nodes[a]] <= column) {
                    int offset = UNKNOWNS * Arrays.binarySearch(rows[column], rank[nodes[a]]);
                    for (int j = 0; j < UNKNOWNS; j++) {
                        int start = matrix.col_idx[UNKNOWNS * column + j] + offset;
                        for (int i = 0; i < UNKNOWNS; i++) {
                            matrix.nz_values[start + i] += stiffness[UNKNOWNS * a + i][UNKNOWNS * b + j];
                        }
                    }
                }
            }
        }
    }

    /** False if the matrix is not positive definite. */
    public boolean factorise() {
        return solver.setA(matrix);
    }

    public double[] solve(double[] loads) {
        DMatrixRMaj right = new DMatrixRMaj(loads.length, 1);
        for (int node = 0; node < rank.length; node++) {
            System.arraycopy(loads, UNKNOWNS * node, right.data, UNKNOWNS * rank[node], UNKNOWNS);
        }
        DMatrixRMaj left = new DMatrixRMaj(loads.length, 1);
        solver.solve(right, left);
        double[] solution = new double[loads.length];
        for (int node = 0; node < rank.length; node++) {
            System.arraycopy(left.data, UNKNOWNS * rank[node], solution, UNKNOWNS * node, UNKNOWNS);
        }
        return solution;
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
