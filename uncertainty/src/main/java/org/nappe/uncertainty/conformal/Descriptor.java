package org.nappe.uncertainty.conformal;

import java.util.Arrays;

/**
 * Standardises one trait of a situation.
 *
 * @param offset what is added to a size before its logarithm is taken, or NaN for a trait that is used as it is
 */
record Descriptor(double offset, double mean, double deviation) {
    private static final double OFFSET_SHARE = 0.3;

    /** A size may be far above any seen, as in a record flood, and the band should follow it. */
    private static final double FURTHEST_SIZE = 5;

    /** A level beyond those seen is no reason for a band narrower than any seen. */
    private static final double FURTHEST_OTHER = 2;

    static Descriptor of(double[] values, boolean size) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        double offset = size ? OFFSET_SHARE * Arrays.stream(known).average().orElse(0) : Double.NaN;
        double[] traits =
                Arrays.stream(known).map(value -> trait(value, offset)).toArray();
        double mean = Arrays.stream(traits).average().orElse(0);
        double deviation = Math.sqrt(Arrays.stream(traits)
                .map(trait -> (trait - mean) * (trait - mean))
                .average()
                .orElse(0));
        return new Descriptor(offset, mean, deviation > 1e-9 * Math.abs(mean) ? deviation : 0);
    }

    /** 0 for a value that is unknown, and for a trait that never varied. */
    double standardise(double value) {
        double furthest = Double.isNaN(offset) ? FURTHEST_OTHER : FURTHEST_SIZE;
        double standard = (trait(value, offset) - mean) / deviation;
        return Double.isFinite(standard) ? Math.max(-furthest, Math.min(furthest, standard)) : 0;
    }

    private static double trait(double value, double offset) {
        return Double.isNaN(offset) ? value : Math.log(value + offset);
    }
}
