package org.nappe.api.model;

import java.util.Arrays;
import java.util.List;
import org.nappe.api.series.Feature;
import org.nappe.api.series.TimeGrid;

/**
 * The rows of one regression, in time order. Nothing is missing, and the response and every column have mean 0 and
 * deviation 1. Columns are computed when asked for, so the table itself takes little memory.
 */
public final class Cases {
    private final Design design;
    private final TimeGrid grid;
    private final int[] origins;
    private final double[] response;
    private final int lead;

    Cases(Design design, TimeGrid grid, int[] origins, double[] response, int lead) {
        this.design = design;
        this.grid = grid;
        this.origins = origins;
        this.response = response;
        this.lead = lead;
    }

    /** The number of rows. */
    public int rows() {
        return origins.length;
    }

    /** What the columns are. */
    public List<Column> columns() {
        return design.columns();
    }

    /** The periods that the origins count. */
    public TimeGrid grid() {
        return grid;
    }

    /** A new array with the values of one column. */
    public double[] column(int index) {

        double[] values = new double[origins.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = design.value(index, origins[row]);
        }
        return values;
    }

    /** A new array with the response of each row. */
    public double[] response() {
        return response.clone();
    }

    /** The period that a row is predicted from. */
    public int origin(int row) {
        return origins[row];
    }

    /** How many periods after its origin a row's response is observed: 0 in a simulation. */
    public int lead() {
        return lead;
    }

    /**
     * Cuts the rows into {@code count} runs of about equal length, for validation. A row whose response falls in the
     * next run belongs to none, so that no run learns another's outcome.
     *
     * @return the rows of each run
     */
    public List<int[]> blocks(int count) {
        int[][] blocks = new int[count][];
        for (int block = 0; block < count; block++) {
            int from = (int) ((long) rows() * block / count);
            int next = (int) ((long) rows() * (block + 1) / count);
            int to = next;
            while (next < rows() && to > from && origins[to - 1] + lead >= origins[next]) {
                to--;
            }
            blocks[block] = new int[to - from];
            Arrays.setAll(blocks[block], index -> from + index);
        }
        return List.of(blocks);
    }

    /** A feature, taken {@code lag} periods before the origin. */
    public record Column(Feature feature, int lag) {
        /** The value for one origin, in the feature's own unit. */
        public double value(int origin) {
            return feature.value(origin, lag);
        }
    }
}
