package org.nappe.models.mlp.network;

import java.util.random.RandomGenerator;
import org.nappe.kernels.Tanh;

/**
 * The shape of a perceptron with one tanh hidden layer and a linear output. Its weights lie in one array, unit after
 * unit with the output last, and each unit's bias follows its other weights.
 */
public record Network(int inputs, int hidden) {
    /** The number of weights, biases included. */
    public int size() {
        return outputStart() + hidden + 1;
    }

    /** Small random weights, which start every unit where tanh is nearly straight. */
    public double[] startingWeights(RandomGenerator random) {
        double[] weights = new double[size()];
        for (int i = 0; i < weights.length; i++) {
            int fanIn = i < outputStart() ? unitSize() : hidden + 1;
            weights[i] = (2 * random.nextDouble() - 1) / Math.sqrt(fanIn);
        }
        return weights;
    }

    /** The output for one row of inputs. */
    public double output(double[] weights, double[] row) {
        double output = weights[outputStart() + hidden];
        for (int unit = 0; unit < hidden; unit++) {
            int start = unitStart(unit);
            double sum = weights[start + inputs];
            for (int i = 0; i < inputs; i++) {
                sum += weights[start + i] * row[i];
            }
            output += weights[outputStart() + unit] * Tanh.of(sum);
        }
        return output;
    }

    /** The weights that give, on plain inputs, what {@code weights} give on inputs multiplied by {@code factors}. */
    public double[] absorb(double[] factors, double[] weights) {
        double[] absorbed = weights.clone();
        for (int unit = 0; unit < hidden; unit++) {
            for (int i = 0; i < inputs; i++) {
                absorbed[unitStart(unit) + i] *= factors[i];
            }
        }
        return absorbed;
    }

    /** The number of weights of a hidden unit. */
    int unitSize() {
        return inputs + 1;
    }

    int unitStart(int unit) {
        return unit * unitSize();
    }

    int outputStart() {
        return unitStart(hidden);
    }
}
