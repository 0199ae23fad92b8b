package org.slabcheck.core.analysis.solve;

/**
 * One step of a multifrontal Cholesky factorisation: a run of nodes that are eliminated together, as a dense matrix over
 * them and the later nodes that they touch. Each column is an array of its own, which lets the compiler use vector
 * instructions on the inner loops.
 */
final class Front {
    private static final int N = SparseSystem.UNKNOWNS;

    /** By rank and in order: its own nodes, then the later ones. */
    final int[] nodes;

    final int own;
    private final double[][] columns;

    Front(int[] nodes, int own) {
        this.nodes = nodes;
        this.own = own;
        columns = new double[N * nodes.length][N * nodes.length];
    }

    /** Adds a block of the lower triangle, given row by row, at two places among this front's nodes. */
    void add(int row, int column, double[] blocks, int start) {
        for (int i = 0; i < N * N; i++) {
            columns[N * column + i % N][N * row + i / N] += blocks[start + i];
        }
    }

    /** Takes over what an earlier front leaves for its later nodes. */
    void absorb(Front child, int[] placeOfRank) {
        int[] target = new int[child.columns.length];
        for (int i = N * child.own; i < target.length; i++) {
            target[i] = N * placeOfRank[child.nodes[i / N]] + i % N;
        }
        double[] released = new double[0];
        for (int j = N * child.own; j < target.length; j++) {
            double[] from = child.columns[j];
            double[] to = columns[target[j]];
            for (int i = j; i < target.length; i++) {
                to[target[i]] += from[i];
            }
            child.columns[j] = released;
        }
    }

    /** False if the matrix is not positive definite. */
    boolean eliminate() {
        int pivots = N * own;
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            for (int k = 0; k < Math.min(j, pivots); k += N) {
                if (k + N <= j) {
                    subtract(column, j, columns[k], columns[k + 1], columns[k + 2]);
                } else {
                    for (int single = k; single < j; single++) {
                        subtract(column, j, columns[single], columns[single][j]);
                    }
                }
            }
            if (j < pivots) {
                if (!(column[j] > 0)) {
                    return false;
                }
                double scale = 1 / Math.sqrt(column[j]);
                for (int i = j; i < column.length; i++) {
                    column[i] *= scale;
                }
            }
        }
        return true;
    }

    /** Solves L y = b for this front's unknowns, in place. */
    void forward(double[] values, double[] work) {
        gather(values, work);
        for (int j = 0; j < N * own; j++) {
            work[j] /= columns[j][j];
            if (work[j] != 0) {
                subtract(work, j + 1, columns[j], work[j]);
            }
        }
        for (int i = 0; i < columns.length; i++) {
            values[N * nodes[i / N] + i % N] = work[i];
        }
    }

    /** Solves transpose(L) x = y for this front's unknowns, in place. */
    void backward(double[] values, double[] work) {
        gather(values, work);
        for (int j = N * own - 1; j >= 0; j--) {
            double[] column = columns[j];
            // Two sums do not wait for each other.
            double even = 0;
            double odd = 0;
            int i = j + 1;
            for (; i + 1 < column.length; i += 2) {
                even += column[i] * work[i];
                odd += column[i + 1] * work[i + 1];
            }
            work[j] = (work[j] - even - odd - (i < column.length ? column[i] * work[i] : 0)) / column[j];
        }
        System.arraycopy(work, 0, values, N * nodes[0], N * own);
    }

    private void gather(double[] values, double[] work) {
        for (int node = 0; node < nodes.length; node++) {
            for (int i = 0; i < N; i++) {
                work[N * node + i] = values[N * nodes[node] + i];
            }
        }
    }

    private static void subtract(double[] column, int from, double[] a, double[] b, double[] c) {
        double fa = a[from];
        double fb = b[from];
        double fc = c[from];
        for (int i = from; i < column.length; i++) {
            column[i] -= fa * a[i] + fb * b[i] + fc * c[i];
        }
    }

    private static void subtract(double[] column, int from, double[] a, double factor) {
        for (int i = from; i < a.length; i++) {
            column[i] -= factor * a[i];
        }
    }
}
