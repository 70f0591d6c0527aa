package org.nappe.models.mlp.network;

import java.util.Arrays;

/** Rows to learn from, stored by column. A sample never changes, so the members of an ensemble share it. */
public final class Sample {
    /** The inputs, then a column of ones for the biases. */
    final double[][] columns;

    /** The same in single precision. */
    final float[][] rounded;

    final double[] response;

    /** Keeps the given arrays, which must not change afterwards. */
    public Sample(double[][] inputs, double[] response) {
        this.response = response;
        columns = Arrays.copyOf(inputs, inputs.length + 1);
        columns[inputs.length] = new double[response.length];
        Arrays.fill(columns[inputs.length], 1);
        rounded = new float[columns.length][response.length];
        round(columns, rounded);
    }

    /** The number of rows. */
    public int rows() {
        return response.length;
    }

    static void round(double[][] columns, float[][] rounded) {
        for (int k = 0; k < columns.length; k++) {
            round(columns[k], rounded[k]);
        }
    }

    private static void round(double[] column, float[] rounded) {
        for (int row = 0; row < column.length; row++) {
            rounded[row] = (float) column[row];
        }
    }
}
