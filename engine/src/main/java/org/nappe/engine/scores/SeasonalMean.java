package org.nappe.engine.scores;

import java.util.Arrays;
import org.nappe.api.series.Series;
import org.nappe.api.series.TimeGrid;

/** The naive simulation: the mean of the training values within fifteen days of the same time of year. */
final class SeasonalMean {
    private static final int DAYS = 365;
    private static final int REACH = 15;

    private final TimeGrid grid;
    private final double[] sums = new double[DAYS];
    private final int[] counts = new int[DAYS];
    private final double overall;

    SeasonalMean(Series training, TimeGrid grid) {
        this.grid = grid;
        for (int t = 0; t < training.size(); t++) {
            int day = (int) Math.round(grid.season(t) * DAYS);
            for (int near = day - REACH; training.has(t) && near <= day + REACH; near++) {
                sums[Math.floorMod(near, DAYS)] += training.value(t);
                counts[Math.floorMod(near, DAYS)]++;
            }
        }
        overall = Arrays.stream(sums).sum() / Arrays.stream(counts).sum();
    }

    double at(int t) {
        int day = (int) Math.round(grid.season(t) * DAYS) % DAYS;
        return counts[day] == 0 ? overall : sums[day] / counts[day];
    }
}
