package org.nappe.models.stochastic.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nappe.api.model.Cases;
import org.nappe.kernels.Cholesky;
import org.nappe.kernels.Gram;

/**
 * The summed products of a regression's columns, intercept and response, block by block. They give the fit and its
 * out-of-fold error for any penalty, without another pass over the rows.
 */
final class NormalEquations {
    private static final int BLOCKS = 5;

    /** Keeps the system solvable when columns repeat each other, as an average and its window nearly do. */
    private static final double LEAST_PENALTY = 1e-11;

    private final int intercept;
    private final int response;
    private final double[][] all;
    private final List<double[][]> blocks = new ArrayList<>();
    private final List<double[][]> complements = new ArrayList<>();

    NormalEquations(Cases cases) {
        intercept = cases.columns().size();
        response = intercept + 1;
        double[][] columns = new double[response + 1][];
        Arrays.setAll(columns, i -> i < intercept ? cases.column(i) : new double[cases.rows()]);
        Arrays.fill(columns[intercept], 1);
        columns[response] = cases.response();
        double[][] blocked = new double[response + 1][response + 1];
        all = new double[response + 1][response + 1];
        int next = 0;
        for (int[] rows : cases.blocks(BLOCKS)) {
            if (rows.length > 0) {
                add(all, Gram.of(columns, next, rows[0]), 1);
                next = rows[0] + rows.length;
                blocks.add(Gram.of(columns, rows[0], next));
                add(blocked, blocks.get(blocks.size() - 1), 1);
            }
        }
        add(all, blocked, 1);
        for (double[][] block : blocks) {
            double[][] complement = Arrays.stream(blocked).map(double[]::clone).toArray(double[][]::new);
            add(complement, block, -1);
            complements.add(complement);
        }
    }

    /** The coefficients, and then the intercept, that make the mean squared error plus Σ penalty·coefficient² least. */
    Optional<double[]> solve(double[] penalties) {
        return solve(all, penalties);
    }

    /** The summed squared error on each block of the fit to the others: infinite if that cannot be had. */
    double outOfFoldError(double[] penalties) {
        double error = 0;
        for (int block = 0; block < blocks.size(); block++) {
            double[][] products = blocks.get(block);
            error += solve(complements.get(block), penalties)
                    .map(coefficients -> squaredError(products, coefficients))
                    .orElse(Double.POSITIVE_INFINITY);
        }
        return error;
    }

    private Optional<double[]> solve(double[][] products, double[] penalties) {
        double rows = products[intercept][intercept];
        double[][] matrix = new double[response][];
        Arrays.setAll(matrix, i -> Arrays.copyOf(products[i], response));
        for (int i = 0; i < intercept; i++) {
            matrix[i][i] += rows * Math.max(LEAST_PENALTY, penalties[i]);
        }
        return Cholesky.solve(matrix, Arrays.copyOf(products[response], response));
    }

    /** yᵀy − 2bᵀXᵀy + bᵀXᵀXb. */
    private double squaredError(double[][] products, double[] coefficients) {
        double error = products[response][response];
        for (int i = 0; i < response; i++) {
            double row = products[i][i] * coefficients[i] / 2 - products[i][response];
            for (int j = 0; j < i; j++) {
                row += products[i][j] * coefficients[j];
            }
            error += 2 * row * coefficients[i];
        }
        return error;
    }

    private static void add(double[][] sum, double[][] term, int sign) {
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[i][j] += sign * term[i][j];
            }
        }
    }
}
