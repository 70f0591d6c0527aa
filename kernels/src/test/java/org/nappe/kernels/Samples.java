package org.nappe.kernels;

import java.util.Arrays;
import java.util.Random;

/** Seeded random columns. */
final class Samples {
    private Samples() {}

    static double[][] doubles(long seed, int count, int rows) {
        Random random = new Random(seed);
        double[][] columns = new double[count][];
        Arrays.setAll(columns, column -> random.doubles(rows, -1, 1).toArray());
        return columns;
    }

    static float[][] floats(double[][] columns) {
        float[][] rounded = new float[columns.length][];
        for (int k = 0; k < columns.length; k++) {
            rounded[k] = new float[columns[k].length];
            for (int row = 0; row < rounded[k].length; row++) {
                rounded[k][row] = (float) columns[k][row];
            }
        }
        return rounded;
    }
}
