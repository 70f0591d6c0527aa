package org.nappe.api.uncertainty;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A sample as its distinct values, ascending, and how often each came. Rounded readings have many ties. */
final class Tally {
    /** No component is narrower than this share of the interquartile range. */
    private static final double NARROWEST = 0.005;

    final double[] values;
    final double[] counts;
    final int total;
    /** The least scale of a component: also at least half the step to which the values are rounded. */
    final double floor;

    private final double[] sorted;

    Tally(double[] sample) {
        this(sample, Double.NaN);
    }

    private Tally(double[] sample, double givenFloor) {
        sorted = Arrays.stream(sample).map(value -> value + 0.0).sorted().toArray();
        total = sorted.length;
        if (total == 0 || !Double.isFinite(sorted[0] + sorted[total - 1])) {
            throw new IllegalArgumentException("A mixture needs values, and all of them finite");
        }
        int[] firsts = IntStream.rangeClosed(0, total)
                .filter(i -> i == 0 || i == total || sorted[i] > sorted[i - 1])
                .toArray();
        values = IntStream.range(1, firsts.length)
                .mapToDouble(i -> sorted[firsts[i - 1]])
                .toArray();
        counts = IntStream.range(1, firsts.length)
                .mapToDouble(i -> firsts[i] - firsts[i - 1])
                .toArray();
        double step = IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .min()
                .orElse(1e-6 * (1 + Math.abs(values[0])));
        floor = Double.isNaN(givenFloor)
                ? Math.max(step / 2, NARROWEST * (quantile(0.75) - quantile(0.25)))
                : givenFloor;
    }

    double quantile(double share) {
        return sorted[(int) Math.round(share * (total - 1))];
    }

    /** So many evenly spaced order statistics, the extremes among them. */
    Tally thinned(int count) {
        return new Tally(
                IntStream.range(0, count)
                        .mapToDouble(i -> quantile(i / (count - 1.0)))
                        .toArray(),
                floor);
    }
}
