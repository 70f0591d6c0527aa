package org.nappe.models.mlp.network;

import org.nappe.kernels.Gram;

/**
 * Jᵀe by backpropagation, with J the derivatives of the outputs by the weights and e the errors. It is minus half the
 * gradient of the sum of squared errors, so it points downhill.
 */
final class Gradient {
    private final Network network;
    private final Sample sample;
    private final double[][] deltas;
    private final double[][] byUnit;
    private final double[][] byOutput;

    Gradient(Network network, Sample sample) {
        this.network = network;
        this.sample = sample;
        deltas = new double[network.hidden()][sample.rows()];
        byUnit = new double[network.hidden()][network.unitSize()];
        byOutput = new double[1][network.hidden() + 1];
    }

    /** A new array with Jᵀe at the weights of the pass. */
    double[] downhill(ForwardPass pass) {
        for (int unit = 0; unit < deltas.length; unit++) {
            pass.slopes(unit, deltas[unit]);
            multiply(deltas[unit], pass.errors);
        }
        Gram.between(deltas, sample.columns, 0, sample.rows(), byUnit);
        Gram.between(new double[][] {pass.errors}, pass.activations, 0, sample.rows(), byOutput);
        double[] downhill = new double[network.size()];
        for (int unit = 0; unit < byUnit.length; unit++) {
            System.arraycopy(byUnit[unit], 0, downhill, network.unitStart(unit), network.unitSize());
        }
        System.arraycopy(byOutput[0], 0, downhill, network.outputStart(), byOutput[0].length);
        return downhill;
    }

    private static void multiply(double[] values, double[] factors) {
        for (int row = 0; row < values.length; row++) {
            values[row] *= factors[row];
        }
    }
}
