package org.nappe.app.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nappe.api.series.TimeGrid;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.scores.Metric;
import org.nappe.engine.scores.Results;
import org.nappe.engine.scores.Score;

/**
 * The CSV files of forecasts or of simulations, one model or station after another. Their columns are promised: new
 * ones go at the end.
 */
public final class ResultTables {
    private final List<List<Results>> stations;
    private final boolean simulation;
    private final boolean comparesEstimators;

    /** The tables of each station's results, which are asked for one station at a time. */
    public ResultTables(List<List<Results>> stations) {
        this.stations = stations;
        Results first = stations.get(0).get(0);
        simulation = first.lead() == 0;
        comparesEstimators = !first.byTrend().isEmpty();
    }

    /** The tables of one station. */
    public static ResultTables of(List<Results> results) {
        return new ResultTables(List.of(results));
    }

    /** Adds forecast.csv or simulation.csv. */
    public void addEstimates(ResultFolder folder) {
        folder.addTable(
                simulation ? "simulation.csv" : "forecast.csv", csv -> write(csv, Results::estimates, simulation));
    }

    /** Adds scores.csv and, for forecasts, hindcast.csv. */
    public void addTest(ResultFolder folder) {
        if (!simulation) {
            folder.addTable("hindcast.csv", csv -> write(csv, Results::hindcast, true));
        }
        folder.addTable("scores.csv", csv -> {
            csv.writeRecord(ending("uncertainty", "station", "model", "lead", "metric", "value", "count"));
            for (Results results : all()) {
                for (Score score : results.scorecard().scores()) {
                    csv.writeRecord(ending(
                            results.uncertainty(),
                            Cells.text(results.station().name()),
                            results.model(),
                            String.valueOf(score.lead()),
                            score.metric().id(),
                            Cells.number(score.value()),
                            String.valueOf(score.count())));
                }
            }
        });
        if (comparesEstimators) {
            folder.addTable("uncertainty.csv", this::writeTrends);
        }
    }

    private void writeTrends(CsvWriter csv) {
        csv.writeRecord("station", "model", "uncertainty", "trend", "lead", "metric", "value", "count");
        Set<Metric> ofBands = EnumSet.of(Metric.PICP, Metric.MPI, Metric.INTERVAL_SCORE, Metric.CRPS);
        for (Results results : all()) {
            results.byTrend()
                    .forEach((trend, card) -> card.scores().stream()
                            .filter(score -> ofBands.contains(score.metric()))
                            .forEach(score -> csv.writeRecord(
                                    Cells.text(results.station().name()),
                                    results.model(),
                                    results.uncertainty(),
                                    trend,
                                    String.valueOf(score.lead()),
                                    score.metric().id(),
                                    Cells.number(score.value()),
                                    String.valueOf(score.count()))));
        }
    }

    private Iterable<Results> all() {
        return () -> stations.stream().flatMap(List::stream).iterator();
    }

    /** The cells, and then the estimator if several are compared. */
    private List<String> ending(String estimator, String... cells) {
        return Stream.concat(Stream.of(cells), Stream.of(estimator).filter(cell -> comparesEstimators))
                .toList();
    }

    private void write(CsvWriter csv, Function<Results, List<Estimate>> rows, boolean withObserved) {
        csv.writeRecord(columns(stations.get(0).get(0), withObserved).stream()
                .map(Column::name)
                .toList());
        for (Results results : all()) {
            List<Column> columns = columns(results, withObserved);
            for (Estimate estimate : rows.apply(results)) {
                csv.writeRecord(columns.stream()
                        .map(column -> column.cell().apply(estimate))
                        .toList());
            }
        }
    }

    private List<Column> columns(Results results, boolean withObserved) {
        TimeGrid grid = results.station().grid();
        String station = Cells.text(results.station().name());
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("station", e -> station));
        columns.add(new Column("model", e -> Cells.text(e.model())));
        if (!simulation) {
            columns.add(new Column("origin", e -> Cells.date(grid, e.origin())));
        }
        columns.add(new Column("date", e -> Cells.date(grid, e.period())));
        if (!simulation) {
            columns.add(new Column("lead", e -> String.valueOf(e.lead())));
        }
        columns.add(new Column("predicted", e -> Cells.number(e.predicted())));
        columns.add(new Column("lower", e -> Cells.number(e.lower())));
        columns.add(new Column("upper", e -> Cells.number(e.upper())));
        if (withObserved) {
            columns.add(new Column("observed", e -> Cells.number(e.observed())));
        }
        results.threshold()
                .ifPresent(threshold -> columns.add(
                        new Column("probability", e -> Cells.probability(threshold.probability(e.distribution())))));
        if (comparesEstimators) {
            columns.add(new Column("uncertainty", e -> results.uncertainty()));
        }
        return columns;
    }

    private record Column(String name, Function<Estimate, String> cell) {}
}
