package org.nappe.api.model;

/** The mean and deviation of some values, by which they are standardised. */
public record Scale(double mean, double deviation) {
    /** The scale of the values that are not NaN. */
    public static Scale of(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        double mean = sum / count;
        double squares = 0;
        for (double value : values) {
            squares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
        }
        return new Scale(mean, Math.sqrt(squares / count));
    }

    /** How many deviations a value lies from the mean: none, if the values were constant. NaN stays NaN. */
    public double standardise(double value) {
        return isConstant() ? 0 * value : (value - mean) / deviation;
    }

    /** The value that lies so many deviations from the mean. */
    public double restore(double standardised) {
        return mean + deviation * standardised;
    }

    /** Whether the values vary by no more than rounding. */
    boolean isConstant() {
        return deviation <= 1e-11 * Math.abs(mean);
    }
}
