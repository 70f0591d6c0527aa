package org.nappe.api.uncertainty;

import java.util.Arrays;

/** A sample's distribution. Each value stands in the middle of its share, with straight lines between. */
final class Empirical implements Distribution {
    private final double[] sorted;

    Empirical(double[] values) {
        sorted = values.clone();
        Arrays.sort(sorted);
        if (sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])) {
            throw new IllegalArgumentException("A sample needs values, and none of them NaN");
        }
    }

    @Override
    public double cumulative(double x) {
        if (x < sorted[0] || x >= sorted[sorted.length - 1]) {
            return x < sorted[0] ? 0 : 1;
        }
        int below = 0;
        for (int above = sorted.length - 1; above - below > 1; ) {
            int middle = (below + above) >>> 1;
            below = sorted[middle] <= x ? middle : below;
            above = sorted[middle] <= x ? above : middle;
        }
        return (below + 0.5 + (x - sorted[below]) / (sorted[below + 1] - sorted[below])) / sorted.length;
    }

    @Override
    public double quantile(double probability) {
        double place = Math.max(0, Math.min(sorted.length - 1, probability * sorted.length - 0.5));
        int below = (int) place;
        return place == below ? sorted[below] : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }
}
