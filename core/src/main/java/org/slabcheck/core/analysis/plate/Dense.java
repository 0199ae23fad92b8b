package org.slabcheck.core.analysis.plate;

import java.util.Arrays;

/** The few small matrix products that elements need, on plain arrays because they run once for every triangle. */
final class Dense {
    private Dense() {}

    /** Adds weight x transpose(b) d b to k. */
    static void addProduct(double[][] k, double[][] b, double[][] d, double weight) {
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

    static void addScaled(double[] sum, double[] term, double factor) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * term[i];
            }
        }
    }

    static double[] times(double[][] matrix, double[] vector) {
        double[] result = new double[matrix.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = dot(matrix[i], vector);
        }
        return result;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
