package org.nappe.kernels;

import java.util.Objects;

/** Linear combinations of the columns of a table. */
public final class Columns {
    /** Columns read side by side, few enough for the processor to prefetch them all. */
    private static final int GROUP = 12;

    private Columns() {}

    /** Adds {@code factors[k] * columns[k]} to {@code sum} for every column, over the rows {@code [from, to)}. */
    public static void addCombination(double[][] columns, double[] factors, double[] sum, int from, int to) {
        checkRows(columns, from, to);
        Objects.checkFromToIndex(from, to, sum.length);
        for (int first = 0; first < columns.length; first += GROUP) {
            Loops.CHOSEN.combine(columns, factors, first, Math.min(first + GROUP, columns.length), sum, from, to);
        }
    }

    static void checkRows(double[][] columns, int from, int to) {
        for (double[] column : columns) {
            Objects.checkFromToIndex(from, to, column.length);
        }
    }
}
