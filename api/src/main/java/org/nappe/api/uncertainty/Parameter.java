package org.nappe.api.uncertainty;

/**
 * A physical parameter of a model.
 *
 * @param name its name, unique in the model
 * @param unit its unit, or an empty string
 * @param value its fitted or assumed value
 * @param lower the least value that the model runs with
 * @param upper the greatest value that the model runs with
 * @param distribution what is known of it
 */
public record Parameter(String name, String unit, double value, double lower, double upper, Distribution distribution) {
    /** Checks that the value lies within the bounds. */
    public Parameter {
        if (!(lower <= value && value <= upper)) {
            throw new IllegalArgumentException(name + " is " + value + ", outside " + lower + " to " + upper);
        }
    }

    /** A parameter of which only the bounds are known. */
    public Parameter(String name, String unit, double value, double lower, double upper) {
        this(name, unit, value, lower, upper, Distribution.uniform(lower, upper));
    }
}
