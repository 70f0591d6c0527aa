package org.nappe.api.uncertainty;

import java.util.Arrays;
import java.util.stream.IntStream;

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

    /** The standard deviation. By default it is that of 2000 evenly spaced quantiles, which is finite for any tails. */
    default double deviation() {
        double[] quantiles = IntStream.range(0, 2000)
                .mapToDouble(i -> quantile((i + 0.5) / 2000))
                .toArray();
        double mean = Arrays.stream(quantiles).average().orElseThrow();
        return Math.sqrt(Arrays.stream(quantiles)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    }

    /** The normal distribution, whose deviation may be zero. */
    static Distribution normal(double mean, double deviation) {
        return new Gaussian(mean, deviation);
    }

    /** The distribution of a sample, with straight lines between its values. */
    static Distribution of(double[] sample) {
        return new Empirical(sample);
    }

    /** The uniform distribution on a range, which may be a single point. */
    static Distribution uniform(double lower, double upper) {
        return new Uniform(lower, upper);
    }
}
