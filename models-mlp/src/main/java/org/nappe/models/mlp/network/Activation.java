package org.nappe.models.mlp.network;

import org.nappe.kernels.Tanh;

/** What a hidden unit makes of its summed input. */
public enum Activation {
    TANH,
    SIGMOID;

    double of(double sum) {
        return this == TANH ? Tanh.of(sum) : 0.5 + 0.5 * Tanh.of(0.5 * sum);
    }

    void apply(double[] sums, int from, int to) {
        if (this == TANH) {
            Tanh.apply(sums, from, to);
        } else {
            for (int row = from; row < to; row++) {
                sums[row] = of(sums[row]);
            }
        }
    }

    /** Multiplies each factor by the derivative at which the unit gave its output. */
    void timesSlope(double[] outputs, double[] factors) {
        double shift = this == TANH ? 1 : 0;
        for (int row = 0; row < factors.length; row++) {
            factors[row] *= (1 - outputs[row]) * (outputs[row] + shift);
        }
    }
}
