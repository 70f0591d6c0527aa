package org.nappe.api.model;

/** The mean and deviation of a column over the training rows. */
record Scale(double mean, double deviation) {
    static Scale of(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        double mean = sum / values.length;
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return new Scale(mean, Math.sqrt(squares / values.length));
    }

    /** Whether the column varies by no more than rounding. */
    boolean isConstant() {
        return deviation <= 1e-11 * Math.abs(mean);
    }

    double standardise(double value) {
        return isConstant() ? 0 : (value - mean) / deviation;
    }

    double restore(double standardised) {
        return mean + deviation * standardised;
    }
}
