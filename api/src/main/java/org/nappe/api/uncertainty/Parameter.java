package org.nappe.api.uncertainty;

import java.util.List;

/**
 * A physical parameter of a model.
 *
 * @param name its name, unique in the model
 * @param unit its unit, or an empty string
 * @param value its fitted or assumed value
 * @param lower the least value that the model runs with
 * @param upper the greatest value that the model runs with
 * @param distribution what is known of it. Samples of it are cut to the bounds
 * @param correlations with each of the parameters before it, or none if it is independent of them
 */
public record Parameter(
        String name,
        String unit,
        double value,
        double lower,
        double upper,
        Distribution distribution,
        List<Double> correlations) {
    /** Checks that the value lies within the bounds. */
    public Parameter {
        if (!(lower <= value && value <= upper)) {
            throw new IllegalArgumentException(name + " is " + value + ", outside " + lower + " to " + upper);
        }
        correlations = List.copyOf(correlations);
    }

    /** An independent parameter. */
    public Parameter(String name, String unit, double value, double lower, double upper, Distribution distribution) {
        this(name, unit, value, lower, upper, distribution, List.of());
    }

    /** A parameter of which only the bounds are known. */
    public Parameter(String name, String unit, double value, double lower, double upper) {
        this(name, unit, value, lower, upper, Distribution.uniform(lower, upper));
    }

    /** An independent normal parameter, without bounds or a unit. */
    public static Parameter normal(String name, double mean, double deviation) {
        return new Parameter(
                name,
                "",
                mean,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                Distribution.normal(mean, deviation));
    }
}
