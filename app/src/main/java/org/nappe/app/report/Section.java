package org.nappe.app.report;

import java.util.List;
import org.nappe.api.Finding;

/**
 * One heading of a report, with its text and its chart or table.
 *
 * @param charts each as the JSON that the page's script draws
 * @param half whether it may stand beside another
 * @param folded whether it opens only on request
 */
public record Section(
        String title, String text, List<String> charts, List<Table> tables, boolean half, boolean folded) {
    static Section of(String title, String text, Chart chart) {
        return new Section(title, text, List.of(chart.json()), List.of(), false, false);
    }

    static Section of(String title, String text, List<String> header, List<List<String>> rows) {
        return new Section(title, text, List.of(), List.of(new Table(header, rows)), false, false);
    }

    static Section of(Finding finding) {
        if (finding instanceof Finding.Table table) {
            List<List<String>> rows = table.rows().stream()
                    .map(row -> row.stream().map(Words::cell).toList())
                    .toList();
            return of(table.title(), table.text(), table.header(), rows);
        }
        if (finding instanceof Finding.Plot plot) {
            return of(plot.title(), plot.text(), Chart.of(plot)).halved();
        }
        return new Section(finding.title(), finding.text(), List.of(), List.of(), false, false);
    }

    Section halved() {
        return new Section(title, text, charts, tables, true, folded);
    }

    Section fold() {
        return new Section(title, text, charts, tables, half, true);
    }

    /** Cells of text under a header. */
    public record Table(List<String> header, List<List<String>> rows) {}
}
