package org.nappe.api.uncertainty;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A quick mixture of normals, as a start for any family: it finds overlapping components that hard groups hide. */
final class NormalShares {
    private static final int STEPS = 60;

    private NormalShares() {}

    /** Each component's count of each value, after EM from the given counts. */
    static double[][] from(double[][] groups, Tally sample) {
        double[][] shares = Arrays.stream(groups).map(double[]::clone).toArray(double[][]::new);
        double[] terms = new double[shares.length];
        for (int step = 0; step < STEPS; step++) {
            Arrays.stream(shares).forEach(row -> replaceByLogTerms(row, sample));
            for (int i = 0; i < sample.values.length; i++) {
                int value = i;
                Arrays.setAll(terms, k -> shares[k][value]);
                double total = Mixture.logSum(terms);
                for (double[] row : shares) {
                    row[i] = sample.counts[i] * Math.exp(row[i] - total);
                }
            }
        }
        return shares;
    }

    /** Fits a normal to a row of counts, and writes in their place the logarithm of its weighted density. */
    private static void replaceByLogTerms(double[] row, Tally sample) {
        double count = Arrays.stream(row).sum();
        double mean = IntStream.range(0, row.length)
                        .mapToDouble(i -> row[i] * sample.values[i])
                        .sum()
                / count;
        double variance = Math.max(
                sample.floor * sample.floor,
                IntStream.range(0, row.length)
                                .mapToDouble(i -> row[i] * Math.pow(sample.values[i] - mean, 2))
                                .sum()
                        / count);
        double height = Math.log(count / Math.sqrt(variance));
        Arrays.setAll(row, i -> height - Math.pow(sample.values[i] - mean, 2) / (2 * variance));
    }
}
