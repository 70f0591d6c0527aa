package org.nappe.uncertainty.conformal;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.nappe.api.State;

/**
 * The expected size of an error in a situation: a gamma regression with a logarithmic link, and a ridge penalty because
 * neighbouring errors are nearly the same error.
 */
final class LocalScale {
    private static final int ITERATIONS = 8;

    /** The penalty, as a number of independent cases that speak for a constant scale. */
    private static final double PENALTY_CASES = 30;

    /** One wild error pulls no harder than one this many times its expected size. */
    private static final double LARGEST_PULL = 6;

    private final Descriptor[] descriptors;

    /** One for each descriptor, and then the intercept. */
    private final double[] coefficients;

    /** A part of the error that no situation is free of. */
    private final double steady;

    private LocalScale(Descriptor[] descriptors, double[] coefficients, double steady) {
        this.steady = steady;
        this.descriptors = descriptors;
        this.coefficients = coefficients;
    }

    static LocalScale constant() {
        return new LocalScale(new Descriptor[0], new double[1], 0);
    }

    /** {@code steadyShare} is the part of the error that is the same everywhere, as a share of its mean size. */
    static LocalScale fit(double[][] situations, double[] errors, double steadyShare) {
        double meanSize = Arrays.stream(errors).map(Math::abs).average().orElseThrow();
        if (meanSize == 0) {
            return constant();
        }
        Descriptor[] descriptors = new Descriptor[situations[0].length];
        Arrays.setAll(
                descriptors,
                d -> Descriptor.of(
                        Arrays.stream(situations)
                                .mapToDouble(situation -> situation[d])
                                .toArray(),
                        d < Situations.SIZES));
        LocalScale scale = new LocalScale(descriptors, new double[descriptors.length + 1], steadyShare * meanSize);
        scale.coefficients[descriptors.length] = Math.log(meanSize);
        scale.solve(Arrays.stream(situations).map(scale::row).toArray(double[][]::new), errors);
        return scale;
    }

    double at(double[] situation) {
        return Math.hypot(expected(row(situation)), steady);
    }

    /** Fisher scoring. With this link the information does not depend on the coefficients, so it is factored once. */
    private void solve(double[][] rows, double[] errors) {
        double penalty = PENALTY_CASES * casesPerIndependentCase(errors);
        RealMatrix design = MatrixUtils.createRealMatrix(rows);
        RealMatrix information = design.transpose().multiply(design);
        for (int d = 0; d < descriptors.length; d++) {
            information.addToEntry(d, d, penalty);
        }
        DecompositionSolver solver = new LUDecomposition(information).getSolver();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] pulls = new double[rows.length];
            Arrays.setAll(pulls, i -> Math.min(LARGEST_PULL, Math.abs(errors[i]) / expected(rows[i])) - 1);
            double[] gradient = design.preMultiply(pulls);
            for (int d = 0; d < descriptors.length; d++) {
                gradient[d] -= penalty * coefficients[d];
            }
            double[] step = solver.solve(new ArrayRealVector(gradient)).toArray();
            Arrays.setAll(coefficients, d -> coefficients[d] + step[d]);
        }
    }

    /** (1 + r)/(1 − r), with r the correlation between the sizes of neighbouring errors. */
    private static double casesPerIndependentCase(double[] errors) {
        double[] sizes = Arrays.stream(errors).map(Math::abs).toArray();
        double r = new PearsonsCorrelation()
                .correlation(Arrays.copyOf(sizes, sizes.length - 1), Arrays.copyOfRange(sizes, 1, sizes.length));
        return r > 0 ? Math.min(errors.length, (1 + r) / Math.max(0, 1 - r)) : 1;
    }

    private double[] row(double[] situation) {
        double[] row = new double[coefficients.length];
        Arrays.setAll(row, d -> d < descriptors.length ? descriptors[d].standardise(situation[d]) : 1);
        return row;
    }

    private double expected(double[] row) {
        double logarithm = 0;
        for (int d = 0; d < row.length; d++) {
            logarithm += coefficients[d] * row[d];
        }
        return Math.exp(logarithm);
    }

    State state() {
        return State.builder()
                .numbers("coefficients", coefficients)
                .numbers("steady", steady)
                .numbers(
                        "offsets",
                        Arrays.stream(descriptors)
                                .mapToDouble(Descriptor::offset)
                                .toArray())
                .numbers(
                        "means",
                        Arrays.stream(descriptors).mapToDouble(Descriptor::mean).toArray())
                .numbers(
                        "deviations",
                        Arrays.stream(descriptors)
                                .mapToDouble(Descriptor::deviation)
                                .toArray())
                .build();
    }

    static LocalScale restore(State state) {
        double[] offsets = state.numbers("offsets");
        double[] means = state.numbers("means");
        double[] deviations = state.numbers("deviations");
        Descriptor[] descriptors = new Descriptor[offsets.length];
        Arrays.setAll(descriptors, d -> new Descriptor(offsets[d], means[d], deviations[d]));
        return new LocalScale(descriptors, state.numbers("coefficients"), state.number("steady"));
    }
}
