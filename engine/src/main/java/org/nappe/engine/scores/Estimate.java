package org.nappe.engine.scores;

import org.nappe.api.uncertainty.Distribution;

/**
 * One prediction with its uncertainty: a row of a result file.
 *
 * @param model the name of the model that made it
 * @param lead in periods, or 0 in a simulation
 * @param observed the outcome, or NaN
 */
public record Estimate(
        String model,
        int origin,
        int lead,
        double predicted,
        double lower,
        double upper,
        Distribution distribution,
        double observed) {
    /** The period that is predicted. */
    public int period() {
        return origin + lead;
    }

    /** Whether the outcome is known. */
    public boolean isVerified() {
        return !Double.isNaN(observed);
    }
}
