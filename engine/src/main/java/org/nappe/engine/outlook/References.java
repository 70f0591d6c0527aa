package org.nappe.engine.outlook;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nappe.api.series.Series;
import org.nappe.api.series.TimeGrid;
import org.nappe.api.uncertainty.Distribution;

/** Climatology as a distribution: the training values within fifteen days of the same time of year. */
final class References {
    private static final double REACH = 15.5 / 365;

    private final Series training;
    private final TimeGrid grid;
    private final double[] seasons;
    private final Map<Integer, Distribution> byDay = new HashMap<>();

    References(Series training, TimeGrid grid) {
        this.training = training;
        this.grid = grid;
        seasons = IntStream.range(0, training.size()).mapToDouble(grid::season).toArray();
    }

    Distribution climatology(int period) {
        return byDay.computeIfAbsent((int) Math.round(365 * grid.season(period)), day -> {
            double[] near = values(t -> Math.abs(Math.IEEEremainder(seasons[t] - day / 365.0, 1)) <= REACH);
            return Distribution.of(near.length > 0 ? near : values(t -> true));
        });
    }

    private double[] values(IntPredicate periods) {
        return IntStream.range(0, seasons.length)
                .filter(training::has)
                .filter(periods)
                .mapToDouble(training::value)
                .toArray();
    }
}
