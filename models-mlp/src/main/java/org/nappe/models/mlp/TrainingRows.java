package org.nappe.models.mlp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nappe.api.model.Cases;
import org.nappe.models.mlp.network.Sample;

/**
 * The cases that networks are trained on, thinned where neighbours repeat each other.
 *
 * @param all every row that is kept
 * @param learn those that a network learns from while the stop block judges it
 * @param stop the stop block: every third of twelve runs, so that it meets wet years and dry ones
 */
record TrainingRows(Sample all, Sample learn, Sample stop) {
    private static final int RUNS = 12;
    private static final int THIN_TO = 1200;
    private static final int MOST_ROWS = 4000;

    /** The rows of the cases, with each column multiplied by its factor. */
    static TrainingRows of(Cases cases, double[] factors) {
        int[] kept = thinned(cases.rows(), cases.lead());
        double[][] columns = new double[factors.length][];
        Arrays.setAll(columns, k -> pick(cases.column(k), kept, factors[k]));
        double[] response = pick(cases.response(), kept, 1);
        List<int[]> runs = cases.blocks(RUNS);
        return new TrainingRows(
                new Sample(columns, response),
                part(columns, response, places(kept, runs, false)),
                part(columns, response, places(kept, runs, true)));
    }

    /**
     * Evenly spaced rows. Changes over h periods from neighbouring origins overlap, so one in h holds nearly all that
     * there is to learn. The levels of a simulation are as redundant as a long lead's changes.
     */
    static int[] thinned(int rows, int lead) {
        int distinct = lead == 0 ? 0 : Math.min(rows / lead, MOST_ROWS);
        int count = Math.min(rows, Math.max(THIN_TO, distinct));
        return IntStream.range(0, count)
                .map(i -> (int) ((long) i * rows / count))
                .toArray();
    }

    /** False when the lead is so long beside the record that the runs lose all their rows. */
    boolean hasStopBlock() {
        return learn.rows() > 0 && stop.rows() > 0;
    }

    /** Where among the kept rows those of the stop block, or of the other runs, are. */
    private static int[] places(int[] kept, List<int[]> runs, boolean stop) {
        return IntStream.range(0, RUNS)
                .filter(run -> (run % 3 == 2) == stop)
                .flatMap(run -> Arrays.stream(runs.get(run)))
                .map(row -> Arrays.binarySearch(kept, row))
                .filter(place -> place >= 0)
                .toArray();
    }

    private static Sample part(double[][] columns, double[] response, int[] rows) {
        return new Sample(
                Arrays.stream(columns).map(column -> pick(column, rows, 1)).toArray(double[][]::new),
                pick(response, rows, 1));
    }

    private static double[] pick(double[] values, int[] rows, double factor) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = factor * values[rows[i]];
        }
        return picked;
    }
}
