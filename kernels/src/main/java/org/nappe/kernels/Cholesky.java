package org.nappe.kernels;

import java.util.Optional;

/**
 * Solves symmetric positive definite systems by factoring them as UᵀU. Only a matrix's upper triangle is read. An
 * instance holds the factor, can be used again for systems of its size, and serves one thread.
 */
public final class Cholesky {
    /** A pivot this small beside its diagonal entry is rounding error, left by a dependent column. */
    private static final double SMALLEST_PIVOT = 1e-14;

    private final int size;
    private final double[][] upper;
    private final double[] factors;

    /** Prepares for systems of {@code size} unknowns. */
    public Cholesky(int size) {
        this.size = size;
        upper = new double[size][size];
        factors = new double[size];
    }

    /**
     * The x with {@code matrix * x = right}, or empty if the matrix is not positive definite. Changes neither argument.
     */
    public static Optional<double[]> solve(double[][] matrix, double[] right) {
        return new Cholesky(right.length).solveShifted(matrix, 0, right);
    }

    /** As {@link #solve}, with {@code shift} added to the matrix's diagonal. */
    public Optional<double[]> solveShifted(double[][] matrix, double shift, double[] right) {
        Tiles.checkShape(matrix, size, size);
        if (right.length != size) {
            throw new IllegalArgumentException("The right side has " + right.length + " values, not " + size);
        }
        for (int i = 0; i < size; i++) {
            if (!factorRow(i, matrix[i], shift)) {
                return Optional.empty();
            }
        }
        double[] x = right.clone();
        substituteForwards(x);
        substituteBackwards(x);
        return Optional.of(x);
    }

    private boolean factorRow(int i, double[] given, double shift) {
        double[] row = upper[i];
        System.arraycopy(given, i, row, i, size - i);
        row[i] += shift;
        double diagonal = row[i];
        for (int k = 0; k < i; k++) {
            factors[k] = -upper[k][i];
        }
        // Starting early makes the run whole vectors. It only spoils entries left of the diagonal, which nothing uses.
        int from = Math.max(0, i - Math.floorMod(i - size, 16));
        Loops.CHOSEN.combine(upper, factors, 0, i, row, from, size);
        if (!(row[i] > SMALLEST_PIVOT * Math.abs(diagonal))) {
            return false;
        }
        double scale = 1 / Math.sqrt(row[i]);
        for (int j = i; j < size; j++) {
            row[j] *= scale;
        }
        return true;
    }

    private void substituteForwards(double[] x) {
        for (int i = 0; i < size; i++) {
            x[i] /= upper[i][i];
            PlainLoops.addMultiple(upper[i], -x[i], x, i + 1, size);
        }
    }

    private void substituteBackwards(double[] x) {
        for (int i = size - 1; i >= 0; i--) {
            double[] row = upper[i];
            double rest = x[i];
            for (int j = i + 1; j < size; j++) {
                rest -= row[j] * x[j];
            }
            x[i] = rest / row[i];
        }
    }
}
