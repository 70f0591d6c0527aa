package org.nappe.engine.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.api.series.TimeGrid;
import org.nappe.tables.Readings;
import org.nappe.tables.StationRecord;

/** Where an input comes from: one column, or the mean of several. */
record Source(Role role, List<String> columns) {
    String name() {
        return columns.size() == 1 ? columns.get(0) : "mean of " + String.join(" and ", columns);
    }

    List<Readings> readings(StationRecord record) {
        return columns.stream()
                .map(column -> record.require(column, "the model"))
                .toList();
    }

    /** The input on the grid, with its gaps. */
    Series resample(StationRecord record, TimeGrid grid) {
        return mean(record, grid, readings -> Resampler.input(readings, role, grid));
    }

    /** The input with each reading in its own period alone, as a target's are. */
    Series unspread(StationRecord record, TimeGrid grid) {
        return mean(record, grid, readings -> Resampler.target(readings, role, grid));
    }

    private Series mean(StationRecord record, TimeGrid grid, Function<Readings, Series> onGrid) {
        double[] mean = new double[grid.size()];
        for (Readings readings : readings(record)) {
            Series part = onGrid.apply(readings);
            Arrays.setAll(mean, t -> mean[t] + part.value(t) / columns.size());
        }
        return new Series(name(), role, mean);
    }
}
