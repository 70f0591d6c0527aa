package org.nappe.api.uncertainty;

import java.util.List;
import org.nappe.api.Context;
import org.nappe.api.Finding;
import org.nappe.api.Plugin;

/** A method that carries the uncertainty of parameters through a function. */
public interface Propagator extends Plugin {
    /**
     * Finds the distribution of the outputs that are asked about.
     *
     * @throws org.nappe.api.InputException if too many runs fail, or observations are needed and missing
     */
    Propagation propagate(Experiment experiment, Context context);

    /** Whether the method weighs parameters by observations. It then gives its {@link Propagation#draws()}. */
    default boolean needsObservations() {
        return false;
    }

    /** The uncertainty of a function's outputs. It may be used from several threads. */
    interface Propagation {
        /** The distribution of one output. */
        Distribution output(int index);

        /** How much each parameter matters to one output. */
        default List<Index> indices(int output) {
            return List.of();
        }

        /** How much each parameter matters to the outputs together. */
        default List<Index> indices() {
            return List.of();
        }

        /** Equally likely sets of parameters, if the method learnt them from observations. */
        default List<double[]> draws() {
            return List.of();
        }

        /** What the report should show about the method's run. */
        default List<Finding> findings() {
            return List.of();
        }
    }

    /** One measure of how much a parameter matters, with its 95 % interval or NaN. */
    record Index(String method, String parameter, double value, double lower, double upper) {}
}
