package org.nappe.models.stochastic.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nappe.api.model.Cases;
import org.nappe.kernels.Gram;

/**
 * The dot products of columns that are mostly lags of each other. Over consecutive origins, a lag is the lag before it
 * moved down one row and rescaled. So the product of two follows from that of their predecessors and the rows at the
 * two ends, and only the first lag of each series needs a pass over all rows.
 */
final class LagProducts {
    /** Working the products out for one run costs about as much as so many rows do. */
    private static final int ROWS_WORTH_A_RUN = 150;

    private final double[][] columns;
    private final int[] origins;
    private final int ones;

    /** Column k in one row is slope·(column k − 1 in the row before) + offset. The slope of a first lag is NaN. */
    private final double[] slopes;

    private final double[] offsets;
    private final int[] firsts;

    /** Takes the columns of some cases, then one of ones, and then any more. */
    LagProducts(double[][] columns, Cases cases) {
        this.columns = columns;
        origins = IntStream.range(0, cases.rows()).map(cases::origin).toArray();
        List<Cases.Column> names = cases.columns();
        ones = names.size();
        slopes = new double[columns.length];
        offsets = new double[columns.length];
        Arrays.fill(slopes, Double.NaN);
        for (int k = 1; k < ones; k++) {
            if (names.get(k)
                    .equals(new Cases.Column(
                            names.get(k - 1).feature(), names.get(k - 1).lag() + 1))) {
                link(k);
            }
        }
        firsts = IntStream.range(0, columns.length)
                .filter(k -> Double.isNaN(slopes[k]))
                .toArray();
    }

    /** The full matrix over the rows {@code [from, to)}. */
    double[][] of(int from, int to) {
        int[] edges = IntStream.rangeClosed(from, to)
                .filter(row -> row == from || row == to || origins[row] != origins[row - 1] + 1)
                .toArray();
        if (4 * firsts.length > columns.length || edges.length * ROWS_WORTH_A_RUN > to - from) {
            return Gram.of(columns, from, to);
        }
        double[][] sum = run(edges[0], edges[1]);
        for (int i = 2; i < edges.length; i++) {
            NormalEquations.add(sum, run(edges[i - 1], edges[i]), 1);
        }
        return sum;
    }

    /** Finds the rescaling from the two rows that lie furthest apart. */
    private void link(int k) {
        double[] before = columns[k - 1];
        int low = -1;
        int high = -1;
        for (int row = 0; row + 1 < origins.length; row++) {
            if (origins[row + 1] == origins[row] + 1) {
                low = low < 0 || before[row] < before[low] ? row : low;
                high = high < 0 || before[row] > before[high] ? row : high;
            }
        }
        if (low >= 0 && before[high] > before[low]) {
            slopes[k] = (columns[k][high + 1] - columns[k][low + 1]) / (before[high] - before[low]);
            offsets[k] = columns[k][low + 1] - slopes[k] * before[low];
        }
    }

    private double[][] run(int from, int to) {
        int size = columns.length;
        double[][] direct = new double[firsts.length][size];
        Gram.between(
                Arrays.stream(firsts).mapToObj(k -> columns[k]).toArray(double[][]::new), columns, from, to, direct);
        double[][] products = new double[size][size];
        for (int i = 0; i < firsts.length; i++) {
            for (int j = 0; j < size; j++) {
                products[firsts[i]][j] = direct[i][j];
                products[j][firsts[i]] = direct[i][j];
            }
        }
        double[] top =
                Arrays.stream(columns).mapToDouble(column -> column[from]).toArray();
        double[] bottom =
                Arrays.stream(columns).mapToDouble(column -> column[to - 1]).toArray();
        double[] totals = IntStream.range(0, size)
                .mapToDouble(k -> products[ones][k] - bottom[k])
                .toArray();
        for (int i = 1; i < ones; i++) {
            for (int j = 1; j <= i && !Double.isNaN(slopes[i]); j++) {
                if (!Double.isNaN(slopes[j])) {
                    products[i][j] = top[i] * top[j]
                            + slopes[i]
                                    * (slopes[j] * (products[i - 1][j - 1] - bottom[i - 1] * bottom[j - 1])
                                            + offsets[j] * totals[i - 1])
                            + offsets[i] * (slopes[j] * totals[j - 1] + offsets[j] * (to - from - 1));
                    products[j][i] = products[i][j];
                }
            }
        }
        return products;
    }
}
