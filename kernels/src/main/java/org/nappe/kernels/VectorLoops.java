package org.nappe.kernels;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API. What is left after the last whole vector goes to the plain loops.
 *
 * <p>Only exactly rounded operations are used, so the bits are the same before and after compilation. That rules out
 * {@code reduceLanes}, whose order is unspecified, and the lanewise {@code EXP} and {@code TANH}. No vector is passed
 * to a method of ours, because it would be boxed wherever that call is not inlined.
 *
 * <p>The loops over rows end on {@code !=} rather than {@code <}, which keeps HotSpot from unrolling them. Unrolled, a
 * tile's sums no longer fit the registers.
 */
final class VectorLoops implements Loops {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final PlainLoops PLAIN = new PlainLoops();

    static int doubleLanes() {
        return DOUBLES.length();
    }

    @Override
    public void dotTile(double[][] left, double[][] right, int from, int to, double[] tile) {
        int end = from + DOUBLES.loopBound(to - from);
        laneSums(left, right, from, end, tile);
        for (int cell = 0; cell < TILE * TILE; cell++) {
            double sum = 0;
            for (int lane = 0; lane < DOUBLES.length(); lane++) {
                sum += tile[cell * DOUBLES.length() + lane];
            }
            tile[cell] = sum;
        }
        PlainLoops.addDots(left, right, end, to, tile);
    }

    @Override
    public void dotTile(float[][] left, float[][] right, int from, int to, float[] tile) {
        int end = from + FLOATS.loopBound(to - from);
        laneSums(left, right, from, end, tile);
        for (int cell = 0; cell < TILE * TILE; cell++) {
            float sum = 0;
            for (int lane = 0; lane < FLOATS.length(); lane++) {
                sum += tile[cell * FLOATS.length() + lane];
            }
            tile[cell] = sum;
        }
        PlainLoops.addDots(left, right, end, to, tile);
    }

    private static void laneSums(double[][] left, double[][] right, int from, int to, double[] lanes) {
        double[] a0 = left[0], a1 = left[1], a2 = left[2];
        double[] b0 = right[0], b1 = right[1], b2 = right[2];
        DoubleVector zero = DoubleVector.zero(DOUBLES);
        DoubleVector s00 = zero, s01 = zero, s02 = zero;
        DoubleVector s10 = zero, s11 = zero, s12 = zero;
        DoubleVector s20 = zero, s21 = zero, s22 = zero;
        for (int row = from; row != to; row += DOUBLES.length()) {
            DoubleVector y0 = DoubleVector.fromArray(DOUBLES, b0, row);
            DoubleVector y1 = DoubleVector.fromArray(DOUBLES, b1, row);
            DoubleVector y2 = DoubleVector.fromArray(DOUBLES, b2, row);
            DoubleVector x0 = DoubleVector.fromArray(DOUBLES, a0, row);
            s00 = x0.fma(y0, s00);
            s01 = x0.fma(y1, s01);
            s02 = x0.fma(y2, s02);
            DoubleVector x1 = DoubleVector.fromArray(DOUBLES, a1, row);
            s10 = x1.fma(y0, s10);
            s11 = x1.fma(y1, s11);
            s12 = x1.fma(y2, s12);
            DoubleVector x2 = DoubleVector.fromArray(DOUBLES, a2, row);
            s20 = x2.fma(y0, s20);
            s21 = x2.fma(y1, s21);
            s22 = x2.fma(y2, s22);
        }
        s00.intoArray(lanes, 0);
        s01.intoArray(lanes, DOUBLES.length());
        s02.intoArray(lanes, 2 * DOUBLES.length());
        s10.intoArray(lanes, 3 * DOUBLES.length());
        s11.intoArray(lanes, 4 * DOUBLES.length());
        s12.intoArray(lanes, 5 * DOUBLES.length());
        s20.intoArray(lanes, 6 * DOUBLES.length());
        s21.intoArray(lanes, 7 * DOUBLES.length());
        s22.intoArray(lanes, 8 * DOUBLES.length());
    }

    private static void laneSums(float[][] left, float[][] right, int from, int to, float[] lanes) {
        float[] a0 = left[0], a1 = left[1], a2 = left[2];
        float[] b0 = right[0], b1 = right[1], b2 = right[2];
        FloatVector zero = FloatVector.zero(FLOATS);
        FloatVector s00 = zero, s01 = zero, s02 = zero;
        FloatVector s10 = zero, s11 = zero, s12 = zero;
        FloatVector s20 = zero, s21 = zero, s22 = zero;
        for (int row = from; row != to; row += FLOATS.length()) {
            FloatVector y0 = FloatVector.fromArray(FLOATS, b0, row);
            FloatVector y1 = FloatVector.fromArray(FLOATS, b1, row);
            FloatVector y2 = FloatVector.fromArray(FLOATS, b2, row);
            FloatVector x0 = FloatVector.fromArray(FLOATS, a0, row);
            s00 = x0.fma(y0, s00);
            s01 = x0.fma(y1, s01);
            s02 = x0.fma(y2, s02);
            FloatVector x1 = FloatVector.fromArray(FLOATS, a1, row);
            s10 = x1.fma(y0, s10);
            s11 = x1.fma(y1, s11);
            s12 = x1.fma(y2, s12);
            FloatVector x2 = FloatVector.fromArray(FLOATS, a2, row);
            s20 = x2.fma(y0, s20);
            s21 = x2.fma(y1, s21);
            s22 = x2.fma(y2, s22);
        }
        s00.intoArray(lanes, 0);
        s01.intoArray(lanes, FLOATS.length());
        s02.intoArray(lanes, 2 * FLOATS.length());
        s10.intoArray(lanes, 3 * FLOATS.length());
        s11.intoArray(lanes, 4 * FLOATS.length());
        s12.intoArray(lanes, 5 * FLOATS.length());
        s20.intoArray(lanes, 6 * FLOATS.length());
        s21.intoArray(lanes, 7 * FLOATS.length());
        s22.intoArray(lanes, 8 * FLOATS.length());
    }

    @Override
    public void combine(double[][] columns, double[] factors, int first, int last, double[] sum, int from, int to) {
        int step = 4 * DOUBLES.length();
        int row = from;
        for (; row + step <= to; row += step) {
            combineFourVectors(columns, factors, first, last, sum, row);
        }
        if (row < to) {
            PLAIN.combine(columns, factors, first, last, sum, row, to);
        }
    }

    /** Four independent sums hide the latency of a multiply-add. */
    private static void combineFourVectors(
            double[][] columns, double[] factors, int first, int last, double[] sum, int row) {
        int lanes = DOUBLES.length();
        DoubleVector s0 = DoubleVector.fromArray(DOUBLES, sum, row);
        DoubleVector s1 = DoubleVector.fromArray(DOUBLES, sum, row + lanes);
        DoubleVector s2 = DoubleVector.fromArray(DOUBLES, sum, row + 2 * lanes);
        DoubleVector s3 = DoubleVector.fromArray(DOUBLES, sum, row + 3 * lanes);
        for (int k = first; k < last; k++) {
            double[] column = columns[k];
            DoubleVector factor = DoubleVector.broadcast(DOUBLES, factors[k]);
            s0 = DoubleVector.fromArray(DOUBLES, column, row).fma(factor, s0);
            s1 = DoubleVector.fromArray(DOUBLES, column, row + lanes).fma(factor, s1);
            s2 = DoubleVector.fromArray(DOUBLES, column, row + 2 * lanes).fma(factor, s2);
            s3 = DoubleVector.fromArray(DOUBLES, column, row + 3 * lanes).fma(factor, s3);
        }
        s0.intoArray(sum, row);
        s1.intoArray(sum, row + lanes);
        s2.intoArray(sum, row + 2 * lanes);
        s3.intoArray(sum, row + 3 * lanes);
    }

    @Override
    public void addProduct(Matrix left, Matrix right, Matrix sum) {
        PlainLoops.addProduct(left, right, sum, VectorProduct.add(left, right, sum));
    }
}
