package org.nappe.engine.data;

import java.time.ZoneOffset;
import java.util.Arrays;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.api.series.TimeGrid;
import org.nappe.tables.Readings;

/**
 * Puts readings on a grid: amounts are summed and states averaged. A period with too few readings is missing, and no
 * reading counts toward a period before its own.
 */
final class Resampler {
    private static final double SHARE_FOR_A_SUM = 0.8;
    private static final double SHARE_FOR_A_MEAN = 0.5;

    /** How far months and dekads stray from their mean length. */
    private static final double SLACK = 0.15;

    private final Readings readings;
    private final Role role;
    private final TimeGrid grid;
    private final long[] spacing;
    private final long[] edges;
    private final double[] sums;
    private final double[] weights;
    private final double[] secondsCovered;

    private Resampler(Readings readings, Role role, TimeGrid grid) {
        this.readings = readings;
        this.role = role;
        this.grid = grid;
        spacing = Spacing.local(readings);
        edges = new long[grid.size() + 1];
        Arrays.setAll(edges, t -> grid.begin(t).toEpochSecond(ZoneOffset.UTC));
        sums = new double[grid.size()];
        weights = new double[grid.size()];
        secondsCovered = new double[grid.size()];
    }

    /** A target: each reading stays in its own period, however sparse the readings are. */
    static Series target(Readings readings, Role role, TimeGrid grid) {
        return new Resampler(readings, role, grid).run(false);
    }

    /** An input: a reading too coarse for the grid is spread over the time until the next is due. */
    static Series input(Readings readings, Role role, TimeGrid grid) {
        return new Resampler(readings, role, grid).run(true);
    }

    private Series run(boolean spreadCoarse) {
        int t = 0;
        for (int i = 0; i < readings.size(); i++) {
            while (edges[t + 1] <= readings.second(i)) {
                t++;
            }
            if (spreadCoarse && isCoarse(spacing[i])) {
                spread(i, t);
            } else {
                add(t, readings.value(i), 1, spacing[i]);
            }
        }
        int last = readings.size() - 1;
        // The last period is still running if another reading is due in it.
        if (edges[t + 1] - readings.second(last) > (1 + SLACK) * spacing[last]) {
            weights[t] = 0;
        }
        double[] values = new double[grid.size()];
        Arrays.setAll(values, this::value);
        return new Series(readings.name(), role, values);
    }

    /** Weekly totals are too coarse for dekads as well as for days, since a dekad would get one or two of them. */
    private boolean isCoarse(long seconds) {
        double steps = seconds / (grid.step().days() * Spacing.DAY);
        return steps > 1 + SLACK || (role.isSummed() && seconds > Spacing.DAY && steps > 0.2 && steps < 1 - SLACK);
    }

    private void spread(int i, int firstPeriod) {
        long from = readings.second(i);
        from -= spacing[i] >= Spacing.DAY && grid.step().days() >= 1 ? Math.floorMod(from, Spacing.DAY) : 0;
        long to = from + spacing[i];
        for (int t = firstPeriod; t < grid.size() && edges[t] < to; t++) {
            long overlap = Math.min(to, edges[t + 1]) - Math.max(from, edges[t]);
            add(t, readings.value(i), (double) overlap / spacing[i], overlap);
        }
    }

    private void add(int t, double value, double weight, long seconds) {
        sums[t] += weight * value;
        weights[t] += weight;
        secondsCovered[t] += (double) seconds;
    }

    private double value(int t) {
        double share = secondsCovered[t] / (double) (edges[t + 1] - edges[t]);
        if (weights[t] == 0 || share < (role.isSummed() ? SHARE_FOR_A_SUM : SHARE_FOR_A_MEAN)) {
            return Double.NaN;
        }
        return role.isSummed() ? sums[t] : sums[t] / weights[t];
    }
}
