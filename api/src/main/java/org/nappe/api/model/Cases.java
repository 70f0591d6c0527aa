package org.nappe.api.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Station;
import org.nappe.api.series.TimeGrid;

/**
 * The rows of one regression, in time order. Nothing is missing, and the response and every column have mean 0 and
 * deviation 1. Columns are computed when asked for, so the table itself takes little memory.
 *
 * <p>When many stations are pooled, the rows are an even sample of theirs, and {@link #parts()} has them all.
 */
public final class Cases {
    private final List<Column> columns;
    private final int lead;
    private final Supplier<Rows> rows;
    private final List<Cases> parts;

    Cases(List<Column> columns, int lead, Supplier<Rows> rows, List<Cases> parts) {
        this.columns = columns;
        this.lead = lead;
        this.rows = rows;
        this.parts = parts;
    }

    /** The cases of one station, from the given origins. */
    static Cases of(Design design, Station station, int[] origins, int lead, Scale scale) {
        double[] response = design.responses(station.target(), origins, lead);
        Arrays.setAll(response, row -> scale.standardise(response[row]));
        Rows rows = new Rows(station.grid(), origins, response, column -> design.values(column, origins));
        return new Cases(design.columns(), lead, () -> rows, List.of());
    }

    /** The number of rows. */
    public int rows() {
        return rows.get().origins.length;
    }

    /** What the columns are. */
    public List<Column> columns() {
        return columns;
    }

    /** The periods that the origins count. */
    public TimeGrid grid() {
        return rows.get().grid;
    }

    /** A new array with the values of one column. */
    public double[] column(int index) {
        return rows.get().columns.apply(index);
    }

    /** A new array with the response of each row. */
    public double[] response() {
        return rows.get().response.clone();
    }

    /** The period that a row is predicted from. */
    public int origin(int row) {
        return rows.get().origins[row];
    }

    /** How many periods after its origin a row's response is observed: 0 in a simulation. */
    public int lead() {
        return lead;
    }

    /**
     * All the rows, station by station, for a method that can add them up. Each part is made when it is asked for, so
     * any number of stations fit into memory as long as none is kept. A part may have no rows.
     */
    public List<Cases> parts() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    /**
     * Cuts the rows into {@code count} runs of about equal length, for validation. A row whose response falls in the
     * next run belongs to none, so that no run learns another's outcome.
     *
     * @return the rows of each run
     */
    public List<int[]> blocks(int count) {
        int[] origins = rows.get().origins;
        int[][] blocks = new int[count][];
        for (int block = 0; block < count; block++) {
            int from = (int) ((long) origins.length * block / count);
            int next = (int) ((long) origins.length * (block + 1) / count);
            int to = next;
            while (next < origins.length && to > from && origins[to - 1] + lead >= origins[next]) {
                to--;
            }
            blocks[block] = IntStream.range(from, to).toArray();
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

    static final class Rows {
        final TimeGrid grid;
        final int[] origins;
        final double[] response;
        final IntFunction<double[]> columns;

        Rows(TimeGrid grid, int[] origins, double[] response, IntFunction<double[]> columns) {
            this.grid = grid;
            this.origins = origins;
            this.response = response;
            this.columns = columns;
        }
    }
}
