package org.nappe.api.model;

import java.util.List;
import org.nappe.api.Finding;
import org.nappe.api.State;

/** A function fitted to {@link Cases}. It is immutable and may be used from several threads. */
public interface Regressor {
    /** The standardised response to one row of standardised columns: one value, or one for each ensemble member. */
    double[] predict(double[] row);

    /** Everything that {@link RegressionTrainer#restoreRegressor} needs. */
    State state();

    /** What the report should show about the fit. Those of the longest lead are shown. */
    default List<Finding> findings() {
        return List.of();
    }
}
