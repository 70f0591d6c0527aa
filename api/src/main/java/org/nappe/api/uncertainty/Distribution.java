package org.nappe.api.uncertainty;

/** What is known of an uncertain number. A distribution is immutable. */
public interface Distribution {
    /** The probability of a value at or below {@code x}. */
    double cumulative(double x);

    /** The value that is not exceeded with the given probability. */
    double quantile(double probability);

    /** The probability of a value above {@code x}. Override it where the upper tail must stay accurate. */
    default double survival(double x) {
        return 1 - cumulative(x);
    }

    /** The lower end of the interval at {@code level}, which by default is the central one. */
    default double lower(double level) {
        return quantile((1 - level) / 2);
    }

    /** The upper end of the interval at {@code level}, which by default is the central one. */
    default double upper(double level) {
        return quantile((1 + level) / 2);
    }

    /** The uniform distribution on a range, which may be a single point. */
    static Distribution uniform(double lower, double upper) {
        return new Uniform(lower, upper);
    }
}
