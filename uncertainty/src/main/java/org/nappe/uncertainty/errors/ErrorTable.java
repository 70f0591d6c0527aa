package org.nappe.uncertainty.errors;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nappe.api.State;
import org.nappe.api.uncertainty.Distribution;

/**
 * The distribution of a sample of errors. The k-th smallest of n stands at k/(n + 1), the chance that a new error falls
 * below it: that is the finite-sample correction. Past the extremes the tails are exponential, so that nothing is
 * called impossible for not having happened yet.
 */
public final class ErrorTable implements Distribution {
    private static final int MOST_KNOTS = 201;

    private final double[] values;
    private final double[] probabilities;
    private final int last;
    private final double lowerTail;
    private final double upperTail;

    private ErrorTable(double[] values, double[] probabilities) {
        this.values = values;
        this.probabilities = probabilities;
        last = values.length - 1;
        // An exponential tail's scale is its growth for each factor of e in rarity.
        double inner = Math.min(0.5, Math.max(0.05, 4 * probabilities[0]));
        double rarity = Math.log(inner / probabilities[0]);
        lowerTail = (interpolate(probabilities, values, inner) - values[0]) / rarity;
        upperTail = (values[last] - interpolate(probabilities, values, 1 - inner)) / rarity;
    }

    /** The table of at least two errors. A large sample is thinned, least in the tails. */
    public static ErrorTable of(double[] errors) {
        double[] sorted = errors.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        int[] ranks = count <= MOST_KNOTS
                ? IntStream.range(0, count).toArray()
                : IntStream.range(0, MOST_KNOTS)
                        .map(i -> (int) Math.round((count - 1) * (1 - Math.cos(Math.PI * i / (MOST_KNOTS - 1))) / 2))
                        .distinct()
                        .toArray();
        return new ErrorTable(
                Arrays.stream(ranks).mapToDouble(rank -> sorted[rank]).toArray(),
                Arrays.stream(ranks)
                        .mapToDouble(rank -> (rank + 1.0) / (count + 1))
                        .toArray());
    }

    /** The table through some quantiles, whose probabilities are symmetric about a half. It keeps the arrays. */
    public static ErrorTable through(double[] values, double[] probabilities) {
        return new ErrorTable(values, probabilities);
    }

    /** How many errors the table was made from. */
    public int count() {
        return (int) Math.round(1 / probabilities[0]) - 1;
    }

    @Override
    public double quantile(double probability) {
        if (probability < probabilities[0]) {
            return values[0] - lowerTail * Math.log(probabilities[0] / probability);
        }
        if (probability > probabilities[last]) {
            return values[last] + upperTail * Math.log(probabilities[0] / (1 - probability));
        }
        return interpolate(probabilities, values, probability);
    }

    @Override
    public double cumulative(double x) {
        if (x < values[0]) {
            return probabilities[0] * Math.exp((x - values[0]) / lowerTail);
        }
        if (x > values[last]) {
            return 1 - probabilities[0] * Math.exp((values[last] - x) / upperTail);
        }
        return interpolate(values, probabilities, x);
    }

    /** Of tied knots it takes the last, as a distribution function must. */
    private static double interpolate(double[] from, double[] to, double x) {
        int below = 0;
        int above = from.length;
        while (above - below > 1) {
            int middle = (below + above) >>> 1;
            if (from[middle] <= x) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above == from.length
                ? to[below]
                : to[below] + (to[above] - to[below]) * (x - from[below]) / (from[above] - from[below]);
    }

    /** The table as it is saved. */
    public State state() {
        return State.builder()
                .numbers("values", values)
                .numbers("probabilities", probabilities)
                .build();
    }

    /** The table that gave {@code state}. */
    public static ErrorTable restore(State state) {
        return new ErrorTable(state.numbers("values"), state.numbers("probabilities"));
    }
}
