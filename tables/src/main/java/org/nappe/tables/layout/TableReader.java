package org.nappe.tables.layout;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.nappe.tables.cells.Missing;
import org.nappe.tables.cells.Numeral;
import org.nappe.tables.cells.Stamp;
import org.nappe.tables.sheets.Row;
import org.nappe.tables.sheets.Sheet;

/** Reads the values of a sheet's tables, as planned. */
public final class TableReader {
    private final Sheet sheet;
    private final Iterator<Plan> plans;
    private final Function<Plan, Sink> sinks;
    private Plan plan;
    private Sink sink;

    private TableReader(Sheet sheet, List<Plan> plans, Function<Plan, Sink> sinks) {
        this.sheet = sheet;
        this.plans = plans.iterator();
        this.sinks = sinks;
        plan = this.plans.next();
        sink = sinks.apply(plan);
    }

    /** Hands the values of each table to its sink. */
    public static void read(Sheet sheet, List<Plan> plans, Function<Plan, Sink> sinks) {
        sheet.scan(new TableReader(sheet, plans, sinks)::accept);
    }

    private void accept(Row row) {
        while (row.line() > plan.lastLine && plans.hasNext()) {
            plan = plans.next();
            sink = sinks.apply(plan);
        }
        Stamp stamp = row.comment() || row.line() < plan.firstLine || row.line() > plan.lastLine
                ? null
                : plan.time.stamp(row, sheet);
        if (stamp == null) {
            return;
        }
        Moment moment = new Moment(
                86_400 * stamp.epochDay(plan.order) + stamp.clock().second(),
                stamp.clock().offset(),
                sheet,
                row.line());
        String station = plan.labels.code(row);
        String variable = row.cell(plan.labels.variable());
        List<Plan.Measure> measures = plan.measures();
        for (int index = 0; index < measures.size(); index++) {
            double value = value(row, measures.get(index));
            if (Double.isNaN(value)) {
                continue;
            }
            if ((plan.namesStations() && station.isEmpty()) || (plan.namesVariables() && variable.isEmpty())) {
                throw sheet.refusal(
                        row.line(),
                        "the row has a value but no "
                                + (plan.namesStations() && station.isEmpty() ? "station" : "variable")
                                + ". Fill the cell in.");
            }
            sink.accept(station, variable, index, moment, value);
        }
    }

    private double value(Row row, Plan.Measure measure) {
        String cell = row.cell(measure.column());
        Numeral numeral = Numeral.parse(cell);
        if (numeral == null) {
            return Missing.isTrace(cell) && !plan.missing.isWord(cell) ? 0 : Double.NaN;
        }
        double value = numeral.value(measure.decimal());
        if (plan.missing.isCode(value)) {
            return Double.NaN;
        }
        return measure.traces() && value == -1 ? 0 : measure.tenths() ? value / 10 : value;
    }

    /**
     * When a row was measured, and where it stands.
     *
     * @param second the time as written, in seconds from 1970
     * @param offset that clock's seconds ahead of UTC, or {@link Clock#NO_OFFSET}
     */
    public record Moment(long second, int offset, Sheet sheet, long line) {}

    /** Takes the values of one table. */
    @FunctionalInterface
    public interface Sink {
        /** Takes the value of one of the plan's measures. The row's station and variable are empty if it names none. */
        void accept(String station, String variable, int measure, Moment moment, double value);
    }
}
