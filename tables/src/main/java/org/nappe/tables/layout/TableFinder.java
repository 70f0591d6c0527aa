package org.nappe.tables.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nappe.api.InputException;
import org.nappe.tables.ReadOptions;
import org.nappe.tables.cells.DateText;
import org.nappe.tables.cells.Missing;
import org.nappe.tables.cells.Names;
import org.nappe.tables.cells.Numeral;
import org.nappe.tables.cells.Stamp;
import org.nappe.tables.sheets.Limits;
import org.nappe.tables.sheets.Notices;
import org.nappe.tables.sheets.Row;
import org.nappe.tables.sheets.Sheet;

/** Finds the tables in a sheet's rows, among titles, preambles, rows of units and footers. */
final class TableFinder {
    /** How far above its data a header may stand, blank lines aside. */
    private static final int HEADER_REACH = 12;

    private static final Pattern SUMMARY = Names.anyOf(
            "\\w*totals?|totaal|totaux|sum|summe|somme|mean|average|avg|moyenne|mittel\\w*|min\\w*|max\\w*|count");

    private final Sheet sheet;
    private final ReadOptions options;
    private final Missing missing;
    private final Notices notices;
    private final List<Table> tables = new ArrayList<>();

    /** The rows since the last row of data. */
    private final List<Row> loose = new ArrayList<>();

    private final List<Row> comments = new ArrayList<>();

    private TableFinder(Sheet sheet, ReadOptions options, Notices notices) {
        this.sheet = sheet;
        this.options = options;
        this.notices = notices;
        missing = new Missing(options.missing());
    }

    static List<Table> in(Sheet sheet, ReadOptions options, Notices notices) {
        TableFinder finder = new TableFinder(sheet, options, notices);
        sheet.scan(finder::accept);
        return finder.finish();
    }

    private void accept(Row row) {
        if (row.width() == 0) {
            return;
        }
        Table current = tables.isEmpty() ? null : tables.get(tables.size() - 1);
        if (row.comment()) {
            if (current != null && current.time.date().date(row) != null) {
                notices.note(sheet.file(), "rows that start with # are left out.");
            }
            comments.add(row);
            comments.subList(0, Math.max(0, comments.size() - HEADER_REACH)).clear();
            return;
        }
        if (current != null && loose.isEmpty() && current.add(row)) {
            return;
        }
        Table named = underNamedDate(row);
        if (current != null && (named == null ? current.isProven() : named.header.equals(current.header))) {
            if (current.time.date().date(row) == null) {
                keep(row);
                return;
            }
            leaveOut(current, named == null, named == null ? loose : loose.subList(0, headerIndex(current)));
            current.add(row);
        } else {
            Table next = named == null ? underAnyHeader(row) : named;
            if (next == null) {
                keep(row);
                return;
            }
            if (current != null && current.isProven()) {
                loose.forEach(other -> requireNoBrokenDate(current, other));
            }
            start(next, row);
        }
        loose.clear();
        comments.clear();
    }

    private int headerIndex(Table table) {
        return IntStream.range(0, loose.size())
                .filter(i -> Header.of(loose, i).names().equals(table.header.names()))
                .findFirst()
                .orElse(0);
    }

    private void keep(Row row) {
        loose.add(row);
        if (loose.size() > Limits.PREAMBLE) {
            if (!tables.isEmpty()) {
                leaveOut(tables.get(tables.size() - 1), true, loose);
            }
            throw sheet.refusal(
                    loose.get(0).line(),
                    "no row of dates and numbers follows within the limit of " + Limits.PREAMBLE
                            + " lines. Write dates as 2024-01-31, under a header.");
        }
    }

    private void start(Table table, Row first) {
        // A first row with a mistyped date must not pass for a part of the header.
        loose.subList(Math.max(0, loose.size() - HEADER_REACH), loose.size()).stream()
                .filter(row -> row.cells().size() >= first.width())
                .forEach(row -> requireNoBrokenDate(table, row));
        table.add(first);
        tables.add(table);
    }

    /** A table that starts at this row, under a header that names its date. One in a comment is the last resort. */
    private @Nullable Table underNamedDate(Row row) {
        if (row.cells().stream().allMatch(cell -> cell.chars().noneMatch(Character::isDigit))) {
            return null;
        }
        for (List<Row> above : List.of(loose, comments)) {
            Table found = null;
            for (int index = above.size() - 1; index >= Math.max(0, above.size() - HEADER_REACH); index--) {
                Table table = under(above, index, row);
                found = table == null ? found : table;
                // A row that spells out the date's format is the header only if none above it is.
                if (table != null && above.get(index).cells().stream().noneMatch(Header::isFormat)) {
                    break;
                }
            }
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private @Nullable Table under(List<Row> above, int index, Row row) {
        Row candidate = above.get(index);
        if (candidate.width() < 2
                || (candidate.comment() && candidate.cells().size() < row.width())
                || candidate.cells().stream()
                        .anyMatch(cell -> Numeral.parse(cell) == null && DateText.parse(cell) != null)) {
            return null;
        }
        Header header = Header.of(above, index);
        List<Header> tried =
                header.size() == row.cells().size() - 1 ? List.of(header, header.shifted()) : List.of(header);
        return tried.stream()
                .flatMap(names -> DateColumns.named(names, row, options.dateColumn())
                        .map(date -> new Table(sheet, names, date, true, row, missing))
                        .stream())
                .findFirst()
                .orElse(null);
    }

    /** A table that starts at this row because it holds a date, and numbers or nothing. */
    private @Nullable Table underAnyHeader(Row row) {
        DateColumns.Written date =
                options.dateColumn() == null ? DateColumns.unnamed(row).orElse(null) : null;
        if (date == null) {
            return null;
        }
        List<String> others = new ArrayList<>(row.cells());
        others.remove(date.column());
        if (others.stream().noneMatch(cell -> Numeral.parse(cell) != null)
                && !others.stream().allMatch(missing::isWord)) {
            return null;
        }
        Table current = tables.isEmpty() ? null : tables.get(tables.size() - 1);
        if (current != null && loose.isEmpty() && current.rows > 1) {
            return null;
        }
        Header header =
                nearest(loose, row, date).or(() -> nearest(comments, row, date)).orElse(Header.NONE);
        return new Table(sheet, header, date, false, row, missing);
    }

    private static Optional<Header> nearest(List<Row> above, Row first, DateColumns.Written date) {
        Optional<Header> units = Optional.empty();
        for (int index = above.size() - 1; index >= Math.max(0, above.size() - HEADER_REACH); index--) {
            Row row = above.get(index);
            if (date.date(row) != null) {
                continue;
            }
            // pandas writes no heading over its index, and R not even the separator after it.
            boolean shifted = !row.comment()
                    && date.column() == 0
                    && row.cells().size() == first.cells().size() - 1
                    && row.width() > 1
                    && !Headings.isDate(Names.words(row.cell(0)));
            boolean covers = row.width() > 1
                    && (row.cells().size() >= first.width() || Headings.isDate(Names.words(row.cell(date.column()))));
            if (!covers && !shifted) {
                break;
            }
            Header header =
                    covers ? Header.of(above, index) : Header.of(above, index).shifted();
            if (!Header.isUnits(row)) {
                return Optional.of(header);
            }
            units = Optional.of(header);
        }
        return units;
    }

    /** Says which rows are no data. Between two rows of data, one with a value and no date is an error. */
    private void leaveOut(Table table, boolean midTable, List<Row> rows) {
        for (Row row : rows) {
            requireNoBrokenDate(table, row);
            if (midTable && !isHeader(table, row) && isLostValue(table, row)) {
                throw notADate(table, row);
            }
        }
        rows.stream()
                .filter(row -> !isHeader(table, row) && !Header.isUnits(row))
                .findFirst()
                .ifPresent(row -> notices.note(
                        sheet.file(), "rows without a date are left out, such as " + Names.quote(row.text()) + "."));
    }

    private boolean isLostValue(Table table, Row row) {
        return table.hasValueIn(row)
                && !SUMMARY.matcher(Names.words(row.text())).find()
                && !options.missing().contains(table.time.text(row));
    }

    private static boolean isHeader(Table table, Row row) {
        return row.cells().stream().map(Names::clean).toList().equals(table.header.names());
    }

    private void requireNoBrokenDate(Table table, Row row) {
        String text = table.time.text(row);
        long digits = text.chars().filter(Character::isDigit).count();
        if (digits >= 4
                && 5 * digits >= 2L * text.length()
                && table.time.date().date(row) == null
                && isLostValue(table, row)) {
            throw notADate(table, row);
        }
    }

    private InputException notADate(Table table, Row row) {
        String text = table.time.text(row);
        return sheet.refusal(
                row.line(),
                text.isEmpty()
                        ? "the row has a value but no date. Add the date, or remove the row."
                        : Names.quote(text) + " is not a date from " + Stamp.FIRST_YEAR + " to " + Stamp.LAST_YEAR
                                + ". Write it as 2024-01-31, or remove the row.");
    }

    private List<Table> finish() {
        if (tables.isEmpty()) {
            return List.of();
        }
        Table last = tables.get(tables.size() - 1);
        // A footer has few rows with values. More are a table that could not be read.
        leaveOut(last, loose.stream().filter(row -> isLostValue(last, row)).count() > HEADER_REACH, loose);
        List<Table> kept = tables.stream()
                .filter(table -> table.isProven() && (table == last || !table.listsPeriods()))
                .toList();
        tables.stream()
                .filter(table -> table.isProven() && !kept.contains(table))
                .forEach(table -> notices.note(sheet.file(), "a table of periods above the readings is left out."));
        return kept.isEmpty() ? List.of(last) : kept;
    }
}
