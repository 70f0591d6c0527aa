package org.nappe.engine.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.DistributionFit;
import org.nappe.engine.tasks.Workbench;

/**
 * Families fitted to one sample.
 *
 * @param ranked by BIC, the best first
 */
public record Fits(String column, int count, Histogram histogram, List<FamilyFit> ranked) {
    private static final int VALUES_FOR_A_COMPONENT = 5;

    /** Fits each family with each number of components that the sample can bear, and keeps its best by BIC. */
    public static Fits of(
            String column, double[] values, List<DistributionFit> families, List<Integer> components, Workbench bench) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        List<Integer> sizes = components.stream()
                .filter(size -> size * VALUES_FOR_A_COMPONENT <= sorted.length)
                .toList();
        if (sizes.isEmpty()) {
            throw new InputException("'" + column + "' has " + sorted.length + " values, and a fit needs "
                    + VALUES_FOR_A_COMPONENT + " for each component. Give more values, or fewer --components.");
        }
        if (sorted[0] == sorted[sorted.length - 1]) {
            throw new InputException("'" + column + "' is constant at " + sorted[0]
                    + ", so it has no distribution to fit. Choose another --column.");
        }
        if (families.isEmpty()) {
            throw new InputException("No family of distributions is installed. Add the 'uncertainty' plugins.");
        }
        Histogram histogram = Histogram.of(sorted);
        Comparator<FamilyFit> byBic = Comparator.comparingDouble(FamilyFit::bic);
        List<FamilyFit> fits = bench.stage(
                "Fitting",
                families.size(),
                i -> sizes.stream()
                        .map(size -> FamilyFit.of(families.get(i), size, sorted, histogram))
                        .min(byBic)
                        .orElseThrow());
        return new Fits(
                column, sorted.length, histogram, fits.stream().sorted(byBic).toList());
    }
}
