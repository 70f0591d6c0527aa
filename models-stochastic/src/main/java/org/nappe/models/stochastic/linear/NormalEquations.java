package org.nappe.models.stochastic.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nappe.api.Context;
import org.nappe.api.model.Cases;
import org.nappe.kernels.Cholesky;

/**
 * The summed products of a regression's columns, intercept and response, block by block. They give the fit and its
 * out-of-fold error for any penalty, without another pass over the rows.
 */
final class NormalEquations {
    private static final int BLOCKS = 5;

    /** Keeps the system solvable when columns repeat each other, as an average and its window nearly do. */
    private static final double LEAST_PENALTY = 1e-11;

    /** Stations are summed in so many groups, whatever the number of threads. */
    private static final int GROUPS = 8;

    private final int intercept;
    private final int response;
    private final double[][] all;
    private final List<double[][]> blocks;
    private final List<double[][]> complements = new ArrayList<>();

    /** The first of the sums is that of the rows in no block. */
    private NormalEquations(List<double[][]> sums) {
        all = sums.get(0);
        response = all.length - 1;
        intercept = response - 1;
        blocks = sums.subList(1, sums.size());
        double[][] blocked = new double[all.length][all.length];
        blocks.forEach(block -> add(blocked, block, 1));
        add(all, blocked, 1);
        for (double[][] block : blocks) {
            double[][] complement = Arrays.stream(blocked).map(double[]::clone).toArray(double[][]::new);
            add(complement, block, -1);
            complements.add(complement);
        }
    }

    /** Adds up the rows of every station, of which none is kept. */
    static NormalEquations of(Cases cases, boolean inBlocks, Context context) {
        List<Cases> parts = cases.parts();
        int groups = Math.min(GROUPS, parts.size());
        return new NormalEquations(context
                .parallel(
                        groups,
                        group -> IntStream.range(parts.size() * group / groups, parts.size() * (group + 1) / groups)
                                .mapToObj(part -> sums(parts.get(part), inBlocks))
                                .reduce(NormalEquations::addAll)
                                .orElseThrow())
                .stream()
                .reduce(NormalEquations::addAll)
                .orElseThrow());
    }

    private static List<double[][]> sums(Cases cases, boolean inBlocks) {
        int width = cases.columns().size();
        double[][] columns = new double[width + 2][];
        Arrays.setAll(columns, i -> i < width ? cases.column(i) : new double[cases.rows()]);
        Arrays.fill(columns[width], 1);
        columns[width + 1] = cases.response();
        List<double[][]> sums = new ArrayList<>();
        LagProducts products = new LagProducts(columns, cases);
        sums.add(products.of(0, inBlocks ? 0 : cases.rows()));
        int next = 0;
        for (int[] rows : inBlocks ? cases.blocks(BLOCKS) : List.<int[]>of()) {
            int first = rows.length == 0 ? next : rows[0];
            add(sums.get(0), products.of(next, first), 1);
            next = first + rows.length;
            sums.add(products.of(first, next));
        }
        return sums;
    }

    private static List<double[][]> addAll(List<double[][]> sums, List<double[][]> terms) {
        IntStream.range(0, sums.size()).forEach(i -> add(sums.get(i), terms.get(i), 1));
        return sums;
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
            error += products[intercept][intercept] == 0
                    ? 0
                    : solve(complements.get(block), penalties)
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

    static void add(double[][] sum, double[][] term, int sign) {
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[i][j] += sign * term[i][j];
            }
        }
    }
}
