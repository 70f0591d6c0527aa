package org.nappe.api.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.nappe.api.InputException;

/** A function of uncertain parameters, and what is asked about it. An experiment is immutable. */
public final class Experiment {
    private final UnaryOperator<double[]> function;
    private final List<Parameter> parameters;
    private final int[] focus;
    private final double[] observed;

    /**
     * An experiment on all outputs, with none observed.
     *
     * @param function takes one value for each parameter, in their order, and gives the outputs, or an empty array or a
     *     NaN for a run that failed; it may be called from several threads
     */
    public Experiment(UnaryOperator<double[]> function, List<Parameter> parameters) {
        this(function, parameters, new int[0], new double[0]);
    }

    private Experiment(UnaryOperator<double[]> function, List<Parameter> parameters, int[] focus, double[] observed) {
        if (parameters.isEmpty()) {
            throw new InputException(
                    "No parameter is uncertain, so there is nothing to propagate. Give at least one a spread.");
        }
        this.function = function;
        this.parameters = List.copyOf(parameters);
        this.focus = focus;
        this.observed = observed;
    }

    /** The same, asking about these outputs alone. They are then numbered from 0, in this order. */
    public Experiment focusingOn(int... outputs) {
        return new Experiment(function, parameters, outputs.clone(), observed);
    }

    /** The same, with an observation or NaN for each of the function's outputs. */
    public Experiment observing(double[] values) {
        return new Experiment(function, parameters, focus, values.clone());
    }

    /** The parameters. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** All outputs for one set of values, unless the run failed. */
    public Optional<double[]> run(double[] values) {
        return Optional.of(function.apply(values.clone()))
                .filter(outputs -> outputs.length > 0 && Arrays.stream(outputs).allMatch(Double::isFinite));
    }

    /** Those of a run's outputs that are asked about. */
    public double[] focused(double[] outputs) {
        return focus.length == 0
                ? outputs
                : Arrays.stream(focus).mapToDouble(output -> outputs[output]).toArray();
    }

    /** The observation of one of the function's outputs, or NaN. */
    public double observed(int output) {
        return output < observed.length ? observed[output] : Double.NaN;
    }
}
