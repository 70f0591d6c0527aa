package org.nappe.models.mlp.network;

import java.util.Arrays;
import org.nappe.kernels.Columns;
import org.nappe.kernels.Tanh;

/** A network run over a whole sample. It keeps what the derivatives need, and serves one thread. */
final class ForwardPass {
    /** Rows taken at a time, so that the inputs are still in the cache for the next unit. */
    private static final int STRIP = 512;

    final double[] weights;

    /** The output of each hidden unit, then a column of ones for the bias. */
    final double[][] activations;

    /** The response less the network's output. */
    final double[] errors;

    private final Network network;
    private final Sample sample;

    ForwardPass(Network network, Sample sample) {
        this.network = network;
        this.sample = sample;
        weights = new double[network.size()];
        activations = new double[network.hidden() + 1][sample.rows()];
        Arrays.fill(activations[network.hidden()], 1);
        errors = new double[sample.rows()];
    }

    /** Runs the network with a copy of the given weights, and returns the sum of squared errors. */
    double run(double[] newWeights) {
        System.arraycopy(newWeights, 0, weights, 0, weights.length);
        int rows = sample.rows();
        double[] factors = new double[network.unitSize()];
        for (int from = 0; from < rows; from += STRIP) {
            int to = Math.min(from + STRIP, rows);
            for (int unit = 0; unit < network.hidden(); unit++) {
                System.arraycopy(weights, network.unitStart(unit), factors, 0, factors.length);
                Arrays.fill(activations[unit], from, to, 0);
                Columns.addCombination(sample.columns, factors, activations[unit], from, to);
                Tanh.apply(activations[unit], from, to);
            }
        }
        double[] negated = new double[activations.length];
        Arrays.setAll(negated, unit -> -weights[network.outputStart() + unit]);
        System.arraycopy(sample.response, 0, errors, 0, rows);
        Columns.addCombination(activations, negated, errors, 0, rows);
        return sumOfSquares(errors);
    }

    /** Writes the derivative of the output by a hidden unit's summed input, for each row. */
    void slopes(int unit, double[] slopes) {
        double weight = weights[network.outputStart() + unit];
        double[] activation = activations[unit];
        for (int row = 0; row < slopes.length; row++) {
            slopes[row] = weight * (1 - activation[row] * activation[row]);
        }
    }

    static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
