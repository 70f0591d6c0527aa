package org.nappe.models.lstm.network;

import java.util.Arrays;
import java.util.stream.Stream;
import org.nappe.kernels.Matrix;

/**
 * Backpropagation through time. A pull is minus half the derivative of the summed squared error. The loops are short
 * and apart, because only then does the compiler vectorise them.
 */
final class Backward {
    /** Adding this and taking it off again zeroes a fading pull, before it becomes a slow denormal number. */
    private static final float FLUSH = 1e-12f;

    private final Shape shape;
    private final float[] sums;
    private final float[] hiddenPull;
    private final float[] contentPull;
    private final float[] gatePull;
    private final float[] seen;
    private final float[] errors;
    private final float[] transposeSpace;
    private final float[][] recurrentSpace;
    private double squares;
    private int count;

    Backward(Shape shape, int sequences) {
        this.shape = shape;
        sums = new float[shape.size()];
        hiddenPull = new float[sequences * shape.cells()];
        contentPull = hiddenPull.clone();
        gatePull = hiddenPull.clone();
        seen = hiddenPull.clone();
        errors = new float[sequences * shape.outputs()];
        transposeSpace = new float[sequences * Math.max(shape.joined(), shape.outputs())];
        recurrentSpace = new float[Shape.GATES][shape.cells() * shape.cells()];
    }

    /** Writes the mean pull on each weight, and returns the mean squared error. */
    double run(Unrolled batch, float[] weights, double[] downhill) {
        Stream.of(sums, hiddenPull, contentPull).forEach(values -> Arrays.fill(values, 0));
        squares = 0;
        count = 0;
        int cells = shape.cells();
        Matrix[] recurrent = new Matrix[Shape.GATES];
        Arrays.setAll(
                recurrent,
                gate -> new Matrix(weights, shape.row(gate, shape.inputs() + 1), cells, cells)
                        .transposed(recurrentSpace[gate]));
        for (int t = batch.targets.length; t > 0; t--) {
            if (hasAny(batch.targets[t - 1])) {
                throughHead(batch.periods[t], batch.targets[t - 1], batch.kept, weights);
            }
            throughCells(batch.periods[t], batch.periods[t - 1], recurrent);
        }
        Arrays.setAll(downhill, i -> sums[i] / Math.max(1.0, count));
        return squares / Math.max(1, count);
    }

    private void throughHead(Period now, float[] targets, float[] kept, float[] weights) {
        int cells = shape.cells();
        int outputs = shape.outputs();
        Period.multiply(now.hidden, kept, seen);
        for (int i = 0; i < targets.length; i++) {
            errors[i] = 0;
            if (!Float.isNaN(targets[i])) {
                errors[i] = targets[i] - Period.head(shape, weights, seen, i / outputs * cells, i % outputs);
                sums[shape.headBiases() + i % outputs] += errors[i];
                squares += errors[i] * errors[i];
                count++;
            }
        }
        Matrix error = Matrix.of(errors, outputs);
        new Matrix(sums, shape.head(), outputs, cells)
                .addProduct(error.transposed(transposeSpace), Matrix.of(seen, cells));
        Arrays.fill(gatePull, 0);
        Matrix.of(gatePull, cells).addProduct(error, new Matrix(weights, shape.head(), outputs, cells));
        addProducts(gatePull, kept, hiddenPull);
    }

    private void throughCells(Period now, Period before, Matrix[] recurrent) {
        float[][] gates = now.gates;
        Matrix read = Matrix.of(now.joined, shape.joined()).transposed(transposeSpace);
        throughTanh(hiddenPull, gates[Shape.OUTPUT], now.squashed, gatePull);
        add(gatePull, contentPull);
        throughSigmoid(hiddenPull, now.squashed, gates[Shape.OUTPUT], gatePull);
        Arrays.fill(hiddenPull, 0);
        throughWeights(Shape.OUTPUT, read, recurrent);
        throughSigmoid(contentPull, before.content, gates[Shape.FORGET], gatePull);
        throughWeights(Shape.FORGET, read, recurrent);
        throughSigmoid(contentPull, gates[Shape.CANDIDATE], gates[Shape.INPUT], gatePull);
        throughWeights(Shape.INPUT, read, recurrent);
        throughTanh(contentPull, gates[Shape.INPUT], gates[Shape.CANDIDATE], gatePull);
        throughWeights(Shape.CANDIDATE, read, recurrent);
        Period.multiply(contentPull, gates[Shape.FORGET], contentPull);
        flush(contentPull);
        flush(hiddenPull);
    }

    private void throughWeights(int gate, Matrix read, Matrix[] recurrent) {
        Matrix pull = Matrix.of(gatePull, shape.cells());
        new Matrix(sums, shape.row(gate, 0), shape.joined(), shape.cells()).addProduct(read, pull);
        Matrix.of(hiddenPull, shape.cells()).addProduct(pull, recurrent[gate]);
    }

    /** Carries a pull on {@code factor * output} back to what the sigmoid read. */
    private static void throughSigmoid(float[] pull, float[] factor, float[] output, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = pull[i] * factor[i] * output[i] * (1 - output[i]);
        }
    }

    /** The same for tanh. */
    private static void throughTanh(float[] pull, float[] factor, float[] output, float[] result) {
        for (int i = 0; i < result.length; i++) {
            result[i] = pull[i] * factor[i] * (1 - output[i] * output[i]);
        }
    }

    private static void addProducts(float[] first, float[] second, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += first[i] * second[i];
        }
    }

    private static void add(float[] term, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += term[i];
        }
    }

    private static void flush(float[] pull) {
        for (int i = 0; i < pull.length; i++) {
            pull[i] = pull[i] + FLUSH - FLUSH;
        }
    }

    private static boolean hasAny(float[] targets) {
        for (float target : targets) {
            if (!Float.isNaN(target)) {
                return true;
            }
        }
        return false;
    }
}
