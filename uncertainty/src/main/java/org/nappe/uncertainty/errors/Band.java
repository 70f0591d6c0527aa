package org.nappe.uncertainty.errors;

import org.nappe.api.uncertainty.Distribution;

/**
 * A prediction plus scaled errors. Its intervals always reach the prediction, even where the errors lie to one side.
 */
public record Band(double predicted, double scale, ErrorTable errors) implements Distribution {
    @Override
    public double cumulative(double x) {
        return errors.cumulative((x - predicted) / scale);
    }

    @Override
    public double quantile(double probability) {
        return predicted + scale * errors.quantile(probability);
    }

    @Override
    public double lower(double level) {
        return Math.min(predicted, Distribution.super.lower(level));
    }

    @Override
    public double upper(double level) {
        return Math.max(predicted, Distribution.super.upper(level));
    }
}
