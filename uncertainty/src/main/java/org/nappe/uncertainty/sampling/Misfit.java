package org.nappe.uncertainty.sampling;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.Experiment;

/** Compares a function's outputs with their observations. */
record Misfit(Experiment experiment, String method) {
    private static final int FEWEST = 5;

    /** Observed less simulated, for the outputs that were observed. */
    double[] errors(double[] outputs) {
        double[] errors = IntStream.range(0, outputs.length)
                .mapToDouble(i -> experiment.observed(i) - outputs[i])
                .filter(error -> !Double.isNaN(error))
                .toArray();
        if (errors.length < FEWEST) {
            throw new InputException("'" + method + "' weighs parameters by observations, and there are fewer than "
                    + FEWEST + ". Give them, or use monte-carlo.");
        }
        return errors;
    }

    double nse(double[] outputs) {
        double[] errors = errors(outputs);
        return 1
                - StatUtils.sumSq(errors)
                        / errors.length
                        / StatUtils.populationVariance(errors(new double[outputs.length]));
    }
}
