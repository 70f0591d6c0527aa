package org.nappe.api.uncertainty;

import java.util.List;
import java.util.function.UnaryOperator;
import org.nappe.api.Context;
import org.nappe.api.Finding;
import org.nappe.api.Plugin;

/** A method that carries the uncertainty of parameters through a function. */
public interface Propagator extends Plugin {
    /**
     * Finds the distribution of each of a function's outputs.
     *
     * @param function takes one value for each parameter, in their order, and gives the outputs, or NaN for a run that
     *     failed; it may be called from several threads
     */
    Propagation propagate(UnaryOperator<double[]> function, List<Parameter> parameters, Context context);

    /** The uncertainty of a function's outputs. */
    interface Propagation {
        /** The distribution of one output. */
        Distribution output(int index);

        /** What the report should show about the method's run. */
        default List<Finding> findings() {
            return List.of();
        }
    }
}
