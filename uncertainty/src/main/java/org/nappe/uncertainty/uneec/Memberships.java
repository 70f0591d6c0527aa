package org.nappe.uncertainty.uneec;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.FuzzyKMeansClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;

/**
 * The regression from conditions to fuzzy memberships. A case's quantiles are linear in its memberships, so this is the
 * regression to its quantiles, for all leads and probabilities at once, and its quantiles cannot cross.
 *
 * @param coefficients for each cluster, of a constant, the conditions and their squares
 */
record Memberships(List<double[]> coefficients) {
    private static final int MOST_ITERATIONS = 60;

    /** The membership of each row in each cluster, by fuzzy c-means. */
    static double[][] cluster(double[][] rows, int clusters, double fuzziness, long seed) {
        FuzzyKMeansClusterer<DoublePoint> clusterer = new FuzzyKMeansClusterer<>(
                clusters, fuzziness, MOST_ITERATIONS, new EuclideanDistance(), 1e-3, new Well19937c(seed));
        clusterer.cluster(Arrays.stream(rows).map(DoublePoint::new).toList());
        return clusterer.getMembershipMatrix().getData();
    }

    static Memberships fit(double[][] rows, double[][] memberships) {
        RealMatrix design = MatrixUtils.createRealMatrix(
                Arrays.stream(rows).map(Memberships::terms).toArray(double[][]::new));
        RealMatrix normal = design.transpose()
                .multiply(design)
                .add(MatrixUtils.createRealIdentityMatrix(design.getColumnDimension()));
        RealMatrix solved = new LUDecomposition(normal)
                .getSolver()
                .solve(design.transpose().multiply(MatrixUtils.createRealMatrix(memberships)));
        return new Memberships(List.of(solved.transpose().getData()));
    }

    /** Memberships that are not negative, and add up to 1. */
    double[] at(double[] conditions) {
        RealVector terms = new ArrayRealVector(terms(conditions), false);
        double[] raw = coefficients.stream()
                .mapToDouble(row -> Math.max(1e-9, terms.dotProduct(new ArrayRealVector(row, false))))
                .toArray();
        double total = Arrays.stream(raw).sum();
        return Arrays.stream(raw).map(share -> share / total).toArray();
    }

    private static double[] terms(double[] conditions) {
        return DoubleStream.concat(
                        DoubleStream.of(1), Arrays.stream(conditions).flatMap(x -> DoubleStream.of(x, x * x)))
                .toArray();
    }
}
