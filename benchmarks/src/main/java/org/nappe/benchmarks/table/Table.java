package org.nappe.benchmarks.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays rows out as a Markdown table whose columns also line up on a terminal. */
public final class Table {
    private Table() {}

    /** The table, with its headings. */
    public static String markdown(List<Row> rows) {
        List<List<String>> lines = new ArrayList<>(List.of(Row.HEADINGS));
        rows.forEach(row -> lines.add(row.cells()));
        int[] widths = new int[Row.HEADINGS.size()];
        Arrays.setAll(
                widths,
                column -> lines.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElseThrow());
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        StringBuilder table = new StringBuilder();
        for (List<String> cells : lines) {
            for (int column = 0; column < widths.length; column++) {
                String cell = cells.get(column);
                table.append("| ").append(cell).append(" ".repeat(widths[column] - cell.length() + 1));
            }
            table.append("|\n");
        }
        return table.toString();
    }
}
