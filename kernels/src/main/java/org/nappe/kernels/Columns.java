package org.nappe.kernels;

import java.util.Objects;

/** Linear combinations of the columns of a table. */
public final class Columns {
    private Columns() {}

    /** Adds {@code factors[k] * columns[k]} to {@code sum} for every column, over the rows {@code [from, to)}. */
    public static void addCombination(double[][] columns, double[] factors, double[] sum, int from, int to) {
        checkRows(columns, from, to);
        Objects.checkFromToIndex(from, to, sum.length);
        addFirst(columns.length, columns, factors, sum, from, to);
    }

    /** The same for the first {@code count} columns, unchecked. */
    static void addFirst(int count, double[][] columns, double[] factors, double[] sum, int from, int to) {
        int k = 0;
        for (; k + 4 <= count; k += 4) {
            Loops.CHOSEN.addFour(columns, factors, k, sum, from, to);
        }
        for (; k < count; k++) {
            Loops.CHOSEN.addOne(columns[k], factors[k], sum, from, to);
        }
    }

    static void checkRows(double[][] columns, int from, int to) {
        for (double[] column : columns) {
            Objects.checkFromToIndex(from, to, column.length);
        }
    }
}
