package org.nappe.models.conceptual.stores;

/** A parameter as it is declared: where its calibration starts, and within what it stays. */
public record Bound(String name, String unit, double start, double lower, double upper) {
    /** A parameter that is not calibrated. */
    public Bound fixed(double value) {
        return new Bound(name, unit, value, value, value);
    }

    boolean isFree() {
        return lower < upper;
    }

    /** The value at a share of the way between the bounds: by ratios if they are positive, and else by differences. */
    double at(double share) {
        double value = lower > 0 ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
        return Math.max(lower, Math.min(upper, value));
    }

    double startShare() {
        return lower > 0 ? Math.log(start / lower) / Math.log(upper / lower) : (start - lower) / (upper - lower);
    }
}
