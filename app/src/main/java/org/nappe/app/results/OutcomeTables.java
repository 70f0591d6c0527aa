package org.nappe.app.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.nappe.api.series.TimeGrid;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.scores.Score;

/** The CSV files of a forecast or a simulation. Their columns are promised: new ones go at the end. */
public record OutcomeTables(Outcome outcome) {
    /** Adds forecast.csv or simulation.csv. */
    public void addEstimates(ResultFolder folder) {
        folder.addTable(
                outcome.isSimulation() ? "simulation.csv" : "forecast.csv",
                csv -> write(csv, outcome.estimates(), outcome.isSimulation()));
    }

    /** Adds scores.csv and, for a forecast, hindcast.csv. */
    public void addTest(ResultFolder folder) {
        if (!outcome.isSimulation()) {
            folder.addTable("hindcast.csv", csv -> write(csv, outcome.hindcast(), true));
        }
        folder.addTable("scores.csv", csv -> {
            csv.writeRecord("station", "model", "lead", "metric", "value", "count");
            for (Score score : outcome.evidence().scorecard().scores()) {
                csv.writeRecord(
                        Cells.text(outcome.station().name()),
                        outcome.method().model(),
                        String.valueOf(score.lead()),
                        score.metric().id(),
                        Cells.number(score.value()),
                        String.valueOf(score.count()));
            }
        });
    }

    private void write(CsvWriter csv, List<Estimate> estimates, boolean withObserved) {
        List<Column> columns = columns(withObserved);
        csv.writeRecord(columns.stream().map(Column::name).toList());
        for (Estimate estimate : estimates) {
            csv.writeRecord(columns.stream()
                    .map(column -> column.cell().apply(estimate))
                    .toList());
        }
    }

    private List<Column> columns(boolean withObserved) {
        TimeGrid grid = outcome.station().grid();
        String station = Cells.text(outcome.station().name());
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("station", e -> station));
        columns.add(new Column("model", e -> Cells.text(e.model())));
        if (!outcome.isSimulation()) {
            columns.add(new Column("origin", e -> Cells.date(grid, e.origin())));
        }
        columns.add(new Column("date", e -> Cells.date(grid, e.period())));
        if (!outcome.isSimulation()) {
            columns.add(new Column("lead", e -> String.valueOf(e.lead())));
        }
        columns.add(new Column("predicted", e -> Cells.number(e.predicted())));
        columns.add(new Column("lower", e -> Cells.number(e.lower())));
        columns.add(new Column("upper", e -> Cells.number(e.upper())));
        if (withObserved) {
            columns.add(new Column("observed", e -> Cells.number(e.observed())));
        }
        outcome.method()
                .threshold()
                .ifPresent(threshold -> columns.add(
                        new Column("probability", e -> Cells.probability(threshold.probability(e.distribution())))));
        return columns;
    }

    private record Column(String name, Function<Estimate, String> cell) {}
}
