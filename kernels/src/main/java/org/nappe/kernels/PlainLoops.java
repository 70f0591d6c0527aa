package org.nappe.kernels;

import java.util.Arrays;

/** The loops in plain Java. They avoid {@link Math#fma}, which is very slow without hardware for it. */
final class PlainLoops implements Loops {
    @Override
    public void dotTile(double[][] left, double[][] right, int from, int to, double[] tile) {
        Arrays.fill(tile, 0, TILE * TILE, 0);
        addDots(left, right, from, to, tile);
    }

    @Override
    public void dotTile(float[][] left, float[][] right, int from, int to, float[] tile) {
        Arrays.fill(tile, 0, TILE * TILE, 0);
        addDots(left, right, from, to, tile);
    }

    static void addDots(double[][] left, double[][] right, int from, int to, double[] tile) {
        double[] b0 = right[0];
        double[] b1 = right[1];
        double[] b2 = right[2];
        for (int i = 0; i < TILE; i++) {
            double[] a = left[i];
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            for (int row = from; row < to; row++) {
                sum0 += a[row] * b0[row];
                sum1 += a[row] * b1[row];
                sum2 += a[row] * b2[row];
            }
            tile[TILE * i] += sum0;
            tile[TILE * i + 1] += sum1;
            tile[TILE * i + 2] += sum2;
        }
    }

    static void addDots(float[][] left, float[][] right, int from, int to, float[] tile) {
        float[] b0 = right[0];
        float[] b1 = right[1];
        float[] b2 = right[2];
        for (int i = 0; i < TILE; i++) {
            float[] a = left[i];
            float sum0 = 0;
            float sum1 = 0;
            float sum2 = 0;
            for (int row = from; row < to; row++) {
                sum0 += a[row] * b0[row];
                sum1 += a[row] * b1[row];
                sum2 += a[row] * b2[row];
            }
            tile[TILE * i] += sum0;
            tile[TILE * i + 1] += sum1;
            tile[TILE * i + 2] += sum2;
        }
    }

    @Override
    public void combine(double[][] columns, double[] factors, int first, int last, double[] sum, int from, int to) {
        int k = first;
        for (; k + 4 <= last; k += 4) {
            double[] c0 = columns[k], c1 = columns[k + 1], c2 = columns[k + 2], c3 = columns[k + 3];
            double f0 = factors[k], f1 = factors[k + 1], f2 = factors[k + 2], f3 = factors[k + 3];
            for (int row = from; row < to; row++) {
                sum[row] += f0 * c0[row] + f1 * c1[row] + f2 * c2[row] + f3 * c3[row];
            }
        }
        for (; k < last; k++) {
            addMultiple(columns[k], factors[k], sum, from, to);
        }
    }

    static void addMultiple(double[] column, double factor, double[] sum, int from, int to) {
        for (int row = from; row < to; row++) {
            sum[row] += factor * column[row];
        }
    }

    @Override
    public void addProduct(Matrix left, Matrix right, Matrix sum) {
        addProduct(left, right, sum, 0);
    }

    /** The columns of the product from {@code first} on. */
    static void addProduct(Matrix left, Matrix right, Matrix sum, int first) {
        for (int i = 0; first < sum.columns && i < sum.rows; i++) {
            int row = sum.index(i, 0);
            for (int k = 0; k < left.columns; k++) {
                float factor = left.values[left.index(i, k)];
                int from = right.index(k, 0);
                for (int j = first; j < sum.columns; j++) {
                    sum.values[row + j] += factor * right.values[from + j];
                }
            }
        }
    }
}
