package org.slabcheck.core.analysis.solve;

/**
 * Arithmetic on blocks of three by three numbers, stored column by column in longer arrays. The nine numbers of a block
 * are spelt out so that they stay in registers.
 */
final class Blocks {
    static final int SIZE = 9;

    private Blocks() {}

    /** Takes A transpose(B) from a block, where A and B are rows of as many blocks. */
    static void subtractProduct(double[] target, int at, double[] a, int fromA, double[] b, int fromB, int blocks) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        double s8 = 0;
        for (int k = 0; k < SIZE * blocks; k += 3) {
            double a0 = a[fromA + k];
            double a1 = a[fromA + k + 1];
            double a2 = a[fromA + k + 2];
            double factor = b[fromB + k];
            s0 += a0 * factor;
            s1 += a1 * factor;
            s2 += a2 * factor;
            factor = b[fromB + k + 1];
            s3 += a0 * factor;
            s4 += a1 * factor;
            s5 += a2 * factor;
            factor = b[fromB + k + 2];
            s6 += a0 * factor;
            s7 += a1 * factor;
            s8 += a2 * factor;
        }
        target[at] -= s0;
        target[at + 1] -= s1;
        target[at + 2] -= s2;
        target[at + 3] -= s3;
        target[at + 4] -= s4;
        target[at + 5] -= s5;
        target[at + 6] -= s6;
        target[at + 7] -= s7;
        target[at + 8] -= s8;
    }

    /** Takes X B from a row of blocks in {@code values}, where X is one block of them and B a row as long. */
    static void subtractMultiple(double[] values, int from, int x, double[] b, int fromB, int blocks) {
        double x0 = values[x];
        double x1 = values[x + 1];
        double x2 = values[x + 2];
        double x3 = values[x + 3];
        double x4 = values[x + 4];
        double x5 = values[x + 5];
        double x6 = values[x + 6];
        double x7 = values[x + 7];
        double x8 = values[x + 8];
        for (int k = 0; k < SIZE * blocks; k += 3) {
            double b0 = b[fromB + k];
            double b1 = b[fromB + k + 1];
            double b2 = b[fromB + k + 2];
            values[from + k] -= x0 * b0 + x3 * b1 + x6 * b2;
            values[from + k + 1] -= x1 * b0 + x4 * b1 + x7 * b2;
            values[from + k + 2] -= x2 * b0 + x5 * b1 + x8 * b2;
        }
    }

    /** Turns a symmetric block into its Cholesky factor, with the diagonal inverted. False if it has none. */
    static boolean factorise(double[] l, int at) {
        l[at] = 1 / Math.sqrt(l[at]);
        l[at + 1] *= l[at];
        l[at + 2] *= l[at];
        l[at + 4] = 1 / Math.sqrt(l[at + 4] - l[at + 1] * l[at + 1]);
        l[at + 5] = (l[at + 5] - l[at + 2] * l[at + 1]) * l[at + 4];
        l[at + 8] = 1 / Math.sqrt(l[at + 8] - l[at + 2] * l[at + 2] - l[at + 5] * l[at + 5]);
        return Double.isFinite(l[at] + l[at + 4] + l[at + 8]);
    }

    /** Solves X transpose(L) = B in place, for a block that {@link #factorise} made. */
    static void divideByTranspose(double[] x, int at, double[] l, int pivot) {
        for (int i = at; i < at + 3; i++) {
            x[i] *= l[pivot];
            x[i + 3] = (x[i + 3] - x[i] * l[pivot + 1]) * l[pivot + 4];
            x[i + 6] = (x[i + 6] - x[i] * l[pivot + 2] - x[i + 3] * l[pivot + 5]) * l[pivot + 8];
        }
    }

    /** Solves X L = B in place. */
    static void divide(double[] x, int at, double[] l, int pivot) {
        for (int i = at; i < at + 3; i++) {
            x[i + 6] *= l[pivot + 8];
            x[i + 3] = (x[i + 3] - x[i + 6] * l[pivot + 5]) * l[pivot + 4];
            x[i] = (x[i] - x[i + 3] * l[pivot + 1] - x[i + 6] * l[pivot + 2]) * l[pivot];
        }
    }

    static void add(double[] target, int at, double[] term, int from) {
        for (int i = 0; i < SIZE; i++) {
            target[at + i] += term[from + i];
        }
    }
}
