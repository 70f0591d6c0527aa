package org.nappe.tables.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.nappe.api.series.Role;
import org.nappe.tables.ReadOptions;
import org.nappe.tables.ReadOptions.Decimal;
import org.nappe.tables.Variable;
import org.nappe.tables.agencies.Agency;
import org.nappe.tables.agencies.Meaning;
import org.nappe.tables.cells.DateText;
import org.nappe.tables.cells.Missing;
import org.nappe.tables.cells.Names;
import org.nappe.tables.cells.Quantities;
import org.nappe.tables.sheets.Notices;
import org.nappe.tables.sheets.Row;
import org.nappe.tables.sheets.Sheet;

/** Decides, from the survey of a table, which columns are measurements and how they are read. */
final class Planner {
    private static final int DAYS_OF_A_MONTH = 28;

    private final Table table;
    private final Sheet sheet;
    private final Header header;
    private final Agency agency;
    private final ReadOptions options;
    private final Notices notices;
    private final Set<String> wanted;
    private final Set<String> headings;

    Planner(Table table, ReadOptions options, Notices notices) {
        this.table = table;
        this.options = options;
        this.notices = notices;
        sheet = table.sheet;
        header = table.header;
        agency = Agency.of(header.words());
        wanted = options.wanted().stream().map(Names::key).collect(Collectors.toSet());
        headings = Set.copyOf(header.words());
    }

    Plan plan() {
        int date = table.time.date().columns().get(0);
        DateSurvey.Reading dates = table.dates.decide(
                options.dateOrder(), header.name(date) + " " + header.unit(date), agency.writesDayFirst(), notices);
        if (table.time.date() instanceof DateColumns.Counted) {
            notices.note(
                    sheet.file(), "the numbers under '" + header.name(date) + "' are read as a spreadsheet's dates.");
        }
        Labels labels = Labels.of(table, options);
        List<Integer> measured = new ArrayList<>();
        List<String> left = new ArrayList<>();
        for (int column = 0; column < table.columns.size(); column++) {
            if (table.time.uses(column)
                    || labels.uses(column)
                    || table.columns.get(column).isEmpty()) {
                continue;
            }
            if (isMeasured(column)) {
                measured.add(column);
            } else if (!header.name(column).isEmpty()) {
                left.add(header.name(column));
            }
        }
        if (!left.isEmpty()) {
            notices.note(sheet.file(), "columns of codes, flags or text are left out: " + Names.some(left, 8) + ".");
        }
        checkShape(measured);
        return new Plan(table, dates, labels, measures(measured, labels), new Missing(options.missing()));
    }

    private boolean isMeasured(int column) {
        ColumnSurvey cells = table.columns.get(column);
        String words = header.word(column);
        if (wanted.contains(Names.key(header.name(column)))) {
            return true;
        }
        if (!cells.isNumeric()
                || Headings.isPlaceOrCalendar(words)
                || agency.meaning(header.name(column)).code()) {
            return false;
        }
        if (words.isEmpty()) {
            return !(column == 0 && cells.isWhole() && cells.isCounting());
        }
        boolean code = Headings.isFlag(words)
                || (Headings.stationRank(words) >= 0 && cells.isConstant())
                || (Headings.isDate(words) && DateText.parse(cells.first()) != null)
                || (cells.hasFewValues() && flagsAnother(words));
        return !(code && cells.isWhole());
    }

    /** Whether a heading is another's with a Q or an F, as QRR is to RR. */
    private boolean flagsAnother(String words) {
        String other = words.replaceFirst("^q ?| [qf]$", "");
        return !other.equals(words) && !other.isEmpty() && headings.contains(other);
    }

    private void checkShape(List<Integer> measured) {
        Row overlong = table.overlong;
        if (overlong != null) {
            throw sheet.refusal(
                    overlong.line(),
                    "the row has " + overlong.width() + " cells, and the header "
                            + (header.size() == 0 ? table.columns.size() : header.size())
                            + ". Name every column, and put quotes"
                            + " around a cell that holds the separator, such as a decimal comma.");
        }
        if (measured.isEmpty()) {
            return;
        }
        if (sheet.separator() != Sheet.TYPED && table.shortest.cells().size() <= measured.get(measured.size() - 1)) {
            notices.warn(
                    sheet.file(),
                    "line " + table.shortest.line()
                            + " has fewer cells than the header. The last are taken to be the missing ones.");
        }
        if (table.time.date() instanceof DateColumns.Parts parts
                && parts.day() < 0
                && measured.stream()
                                .filter(column -> header.word(column).matches("\\D{0,5}\\d\\d?"))
                                .count()
                        >= DAYS_OF_A_MONTH) {
            throw sheet.refusal(
                    table.firstLine,
                    "the table has a row for each month and a column for each day. Rearrange it with one row for each date.");
        }
    }

    private List<Plan.Measure> measures(List<Integer> columns, Labels labels) {
        List<ColumnSurvey> surveys = columns.stream().map(table.columns::get).toList();
        List<Plan.Measure> measures = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int column : columns) {
            ColumnSurvey cells = table.columns.get(column);
            String heading = header.name(column);
            if (heading.isEmpty()) {
                heading = columns.size() == 1 ? "value" : "column " + (column + 1);
                notices.note(sheet.file(), "a column has no heading, and is called '" + heading + "'.");
            }
            requireNumbers(cells, heading);
            Meaning meaning = agency.meaning(heading);
            String name = meaning.name();
            for (int copy = 2; !taken.add(name); copy++) {
                name = meaning.name() + " " + copy;
                notices.note(
                        sheet.file(),
                        "several columns are called '" + meaning.name() + "', so the later ones are numbered.");
            }
            String description = Names.clean(
                    String.join(" ", meaning.description(), header.unit(column), cells.unit(), labels.subject()));
            Variable variable = new Variable(
                    name,
                    heading,
                    description,
                    role(meaning, description),
                    String.valueOf(sheet.file().getFileName()));
            Decimal decimal =
                    options.decimal() == null ? DecimalChoice.of(cells, surveys, sheet, notices) : options.decimal();
            measures.add(new Plan.Measure(column, variable, decimal, meaning.tenths(), meaning.traces()));
        }
        noteCodes(measures, surveys);
        return List.copyOf(measures);
    }

    private void requireNumbers(ColumnSurvey cells, String heading) {
        cells.oddity().ifPresent(cell -> {
            throw sheet.refusal(
                    cell.line(),
                    Names.quote(cell.text()) + " in column '" + heading + "' is not a number"
                            + (cells.unit().isEmpty() ? "" : " in " + cells.unit())
                            + ". Correct it or, if it marks a missing value, give it with --missing.");
        });
    }

    /** A column called "value" is known by what else the file says, or by the file's name. */
    private Role role(Meaning meaning, String description) {
        if (meaning.role() != null) {
            return meaning.role();
        }
        List<String> clues = Quantities.isNameless(meaning.name())
                ? List.of(meaning.name(), description, sheet.title())
                : List.of(meaning.name());
        return clues.stream()
                .filter(Quantities::isQuantity)
                .findFirst()
                .map(Quantities::role)
                .orElse(Role.STATE);
    }

    private void noteCodes(List<Plan.Measure> measures, List<ColumnSurvey> surveys) {
        List<String> marks = surveys.stream()
                .flatMap(cells -> cells.marks().stream())
                .distinct()
                .sorted()
                .toList();
        if (!marks.isEmpty()) {
            notices.note(sheet.file(), "cells with " + Names.some(marks, 6) + " are taken as missing.");
        }
        List<String> tenths = measures.stream()
                .filter(Plan.Measure::tenths)
                .map(measure -> measure.variable().name())
                .toList();
        if (!tenths.isEmpty()) {
            notices.note(
                    sheet.file(),
                    "values in tenths are divided by ten, and a trace of -1 is 0: " + Names.some(tenths, 8) + ".");
        }
    }
}
