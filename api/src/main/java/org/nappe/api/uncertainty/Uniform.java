package org.nappe.api.uncertainty;

/** Equal odds for every value of a range. */
record Uniform(double from, double to) implements Distribution {
    Uniform {
        if (!(from <= to)) {
            throw new IllegalArgumentException("A range cannot run from " + from + " to " + to);
        }
    }

    @Override
    public double cumulative(double x) {
        return x >= to ? 1 : x <= from ? 0 : (x - from) / (to - from);
    }

    @Override
    public double quantile(double probability) {
        return from + probability * (to - from);
    }

    @Override
    public double deviation() {
        return (to - from) / Math.sqrt(12);
    }
}
