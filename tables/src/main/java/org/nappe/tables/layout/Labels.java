package org.nappe.tables.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nappe.tables.ReadOptions;
import org.nappe.tables.sheets.Row;

/**
 * The columns that say what a row is of.
 *
 * @param station those that together make the station's code
 * @param variable the one that names the variable, or -1
 * @param subject what such a column says where it never changes
 */
record Labels(List<Integer> station, String stationHeading, int variable, String subject) {
    private static final Pattern SCREEN = Pattern.compile("filternummer|filter|screen|tube( n[or])?");

    static Labels of(Table table, ReadOptions options) {
        Header header = table.header;
        int variable = free(table, options)
                .filter(column -> Headings.isVariable(header.word(column))
                        && table.columns.get(column).isWhole())
                .findFirst()
                .orElse(-1);
        int station = options.stationColumn() == null ? -1 : header.indexOf(options.stationColumn());
        if (station < 0) {
            station = free(table, options)
                    .filter(column -> isStation(table, column))
                    .boxed()
                    .min(Comparator.comparingInt(column -> Headings.stationRank(header.word(column))))
                    .orElse(table.dates.restarts() && variable < 0 ? separating(table, options) : -1);
        }
        String heading = station < 0 ? "" : header.name(station);
        int screen = station < 0 ? -1 : header.first(SCREEN);
        List<Integer> code = IntStream.of(station, screen)
                .filter(column -> column >= 0)
                .boxed()
                .toList();
        if (variable >= 0
                && table.columns.get(variable).isConstant()
                && !header.word(variable).startsWith("variable")) {
            return new Labels(code, heading, -1, table.columns.get(variable).first());
        }
        return new Labels(code, heading, variable, "");
    }

    boolean uses(int column) {
        return column == variable || station.contains(column);
    }

    /** The station's code in a row, as it was typed. */
    String code(Row row) {
        return station.size() == 1
                ? row.cell(station.get(0))
                : station.stream().map(row::cell).collect(Collectors.joining("-"));
    }

    private static IntStream free(Table table, ReadOptions options) {
        Set<Integer> wanted =
                options.wanted().stream().map(table.header::indexOf).collect(Collectors.toSet());
        return IntStream.range(0, table.columns.size())
                .filter(column -> !table.time.uses(column)
                        && !table.columns.get(column).first().isEmpty()
                        && !wanted.contains(column));
    }

    /** Under a heading such as "well" or "gauge" may stand its readings, which do not repeat as codes do. */
    private static boolean isStation(Table table, int column) {
        int rank = Headings.stationRank(table.header.word(column));
        ColumnSurvey cells = table.columns.get(column);
        if (rank < 0 || (rank == Headings.VAGUE_STATION && !cells.firstRepeats() && table.rows > 1)) {
            return false;
        }
        boolean otherNumbers = IntStream.range(0, table.columns.size())
                .anyMatch(other -> other != column && table.columns.get(other).isNumeric());
        if (rank == Headings.VAGUE_STATION) {
            return cells.isWhole() && otherNumbers && (cells.isConstant() || table.dates.restarts());
        }
        return rank < 2
                || !cells.isNumeric()
                || (otherNumbers && (cells.isConstant() || (cells.isWhole() && table.dates.restarts())));
    }

    /** Where dates repeat, the first column of text that is no flag tells the stations apart. */
    private static int separating(Table table, ReadOptions options) {
        return free(table, options)
                .filter(column ->
                        !Headings.isFlag(table.header.word(column)) && !Headings.isDate(table.header.word(column)))
                .filter(column -> {
                    ColumnSurvey cells = table.columns.get(column);
                    return !cells.isNumeric()
                            && !cells.isConstant()
                            && cells.firstRepeats()
                            && cells.first().length() > 1
                            && cells.texts() == table.rows;
                })
                .findFirst()
                .orElse(-1);
    }
}
