package org.nappe.kernels;

/** The loops in plain Java. They avoid {@link Math#fma}, which is very slow without hardware for it. */
final class PlainLoops implements Loops {
    @Override
    public void dotTile(double[][] left, double[][] right, int from, int to, double[] tile) {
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
            tile[TILE * i] = sum0;
            tile[TILE * i + 1] = sum1;
            tile[TILE * i + 2] = sum2;
        }
    }

    @Override
    public void dotTile(float[][] left, float[][] right, int from, int to, double[] tile) {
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
            tile[TILE * i] = sum0;
            tile[TILE * i + 1] = sum1;
            tile[TILE * i + 2] = sum2;
        }
    }

    @Override
    public void addOne(double[] column, double factor, double[] sum, int from, int to) {
        for (int row = from; row < to; row++) {
            sum[row] += factor * column[row];
        }
    }

    @Override
    public void addFour(double[][] columns, double[] factors, int first, double[] sum, int from, int to) {
        double[] c0 = columns[first];
        double[] c1 = columns[first + 1];
        double[] c2 = columns[first + 2];
        double[] c3 = columns[first + 3];
        double f0 = factors[first];
        double f1 = factors[first + 1];
        double f2 = factors[first + 2];
        double f3 = factors[first + 3];
        for (int row = from; row < to; row++) {
            sum[row] += f0 * c0[row] + f1 * c1[row] + f2 * c2[row] + f3 * c3[row];
        }
    }

    @Override
    public void tanh(double[] values, int from, int to) {
        for (int row = from; row < to; row++) {
            values[row] = Tanh.of(values[row]);
        }
    }
}
