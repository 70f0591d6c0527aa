package org.nappe.benchmarks.jmh;

import java.util.Arrays;
import java.util.Random;

/** The synthetic regression of the NumPy baseline: y = tanh(x₀ + … + x₄) + x₅x₆/4 + noise, on normal inputs. */
final class Problem {
    static final int ROWS = 1300;
    static final int INPUTS = 40;
    static final int HIDDEN = 3;

    final double[][] columns = new double[INPUTS][];
    final double[] response = new double[ROWS];
    private final Random random = new Random(1);

    Problem() {
        Arrays.setAll(columns, column -> normals(ROWS, 1));
        Arrays.setAll(response, index -> {
            double[] x = row(index);
            return Math.tanh(Arrays.stream(x, 0, 5).sum()) + x[5] * x[6] / 4 + random.nextGaussian(0, 0.1);
        });
    }

    double[] row(int index) {
        return Arrays.stream(columns).mapToDouble(column -> column[index]).toArray();
    }

    double[] normals(int count, double deviation) {
        double[] values = new double[count];
        Arrays.setAll(values, index -> random.nextGaussian(0, deviation));
        return values;
    }
}
