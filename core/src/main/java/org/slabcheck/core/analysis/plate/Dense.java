package org.slabcheck.core.analysis.plate;

import java.util.Arrays;

/** The few small matrix products that elements need, on plain arrays because they run once for every triangle. */
final class Dense {
    private Dense() {}

    /** Adds weight x transpose(b) d b to k. */
    static void addProduct(double[][] k, double[][] b, double[][] d, double weight) {
        if (d.length == 3) {
            addProductOfThree(k, b, d, weight);
            return;
        }
        int columns = b[0].length;
        double[] row = new double[columns];
        for (int p = 0; p < d.length; p++) {
            Arrays.fill(row, 0);
            for (int q = 0; q < d.length; q++) {
                addScaled(row, b[q], weight * d[p][q]);
            }
            for (int i = 0; i < columns; i++) {
                addScaled(k[i], row, b[p][i]);
            }
        }
    }

    private static void addProductOfThree(double[][] k, double[][] b, double[][] d, double weight) {
        double[] b0 = b[0];
        double[] b1 = b[1];
        double[] b2 = b[2];
        for (int i = 0; i < k.length; i++) {
            double f0 = weight * (b0[i] * d[0][0] + b1[i] * d[1][0] + b2[i] * d[2][0]);
            double f1 = weight * (b0[i] * d[0][1] + b1[i] * d[1][1] + b2[i] * d[2][1]);
            double f2 = weight * (b0[i] * d[0][2] + b1[i] * d[1][2] + b2[i] * d[2][2]);
            double[] row = k[i];
            for (int j = 0; j < row.length; j++) {
                row[j] += f0 * b0[j] + f1 * b1[j] + f2 * b2[j];
            }
        }
    }

    /** A new matrix. Java makes one far more slowly from two dimensions at once. */
    static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = new double[columns];
        }
        return matrix;
    }

    static void clear(double[][] matrix) {
        for (double[] row : matrix) {
            Arrays.fill(row, 0);
        }
    }

    static void addScaled(double[] sum, double[] term, double factor) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * term[i];
            }
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
