package org.nappe.tables.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nappe.tables.cells.Missing;
import org.nappe.tables.cells.Numeral;
import org.nappe.tables.cells.Stamp;
import org.nappe.tables.sheets.Row;
import org.nappe.tables.sheets.Sheet;

/** A run of dated rows under one header, and what one pass over them shows. */
final class Table {
    private static final int ROWS_OF_PROOF = 3;

    final Sheet sheet;
    final Header header;
    final TimeColumns time;
    final DateSurvey dates;
    final List<ColumnSurvey> columns = new ArrayList<>();
    final long firstLine;
    long lastLine;
    long rows;

    /** The first row with more cells than the header has. */
    @Nullable
    Row overlong;

    /** The row with the fewest cells. */
    Row shortest;

    private final Missing missing;
    private final boolean namedDate;

    Table(Sheet sheet, Header header, DateColumns date, boolean namedDate, Row first, Missing missing) {
        this.sheet = sheet;
        this.header = header;
        this.namedDate = namedDate;
        this.missing = missing;
        time = TimeColumns.of(date, header, first);
        dates = new DateSurvey(sheet);
        firstLine = first.line();
        shortest = first;
        IntStream.range(0, Math.max(header.size(), first.cells().size()))
                .forEach(column -> columns.add(new ColumnSurvey()));
    }

    /** Takes a row in, if it has a date in this table's place for one. */
    boolean add(Row row) {
        Stamp stamp = time.stamp(row, sheet);
        if (stamp == null) {
            return false;
        }
        dates.add(stamp, row, time);
        if (isProven()) {
            dates.requirePossible();
        }
        for (int column = 0; column < columns.size(); column++) {
            if (!time.uses(column)) {
                columns.get(column).add(row.cell(column), row.line(), missing);
            }
        }
        if (overlong == null && row.width() > (header.size() == 0 ? columns.size() : header.size())) {
            overlong = row;
        }
        shortest = row.cells().size() < shortest.cells().size() ? row : shortest;
        lastLine = row.line();
        rows++;
        return true;
    }

    /** Whether this is surely a table, and not a line of a preamble that happens to hold a date. */
    boolean isProven() {
        return namedDate || rows >= ROWS_OF_PROOF;
    }

    /** Whether a row has a number where this table's vary, which is a value that must not be lost. */
    boolean hasValueIn(Row row) {
        return IntStream.range(0, columns.size())
                .filter(column -> !time.uses(column)
                        && (rows < 2
                                || !columns.get(column).isConstant()
                                || Headings.stationRank(header.word(column)) < 0))
                .anyMatch(column -> Numeral.parse(row.cell(column)) != null);
    }

    /** Whether it tells from when to when something held, as the table of a well's datums does. */
    boolean listsPeriods() {
        return header.words().stream().filter(Headings::isDate).count() >= 2
                && header.words().stream().anyMatch(Headings::isOtherDate);
    }
}
