package org.nappe.tables;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nappe.api.InputException;

/** A comma-separated table: a header, a column of ISO dates, and columns of numbers. */
final class CsvFile {
    private static final Set<String> MISSING = Set.of("", "na", "nan", "-999", "-9999");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    private final Path file;
    private final List<String> notices;

    CsvFile(Path file, List<String> notices) {
        this.file = file;
        this.notices = notices;
    }

    void readInto(Function<String, Collector> collectors) {
        List<CsvRecord> records = records();
        if (records.size() < 2) {
            throw new InputException(file + " holds no data. Give a header row, then one row for each date.");
        }
        List<String> header = records.get(0).getFields();
        List<CsvRecord> rows = records.subList(1, records.size());
        int dates = IntStream.range(0, header.size())
                .filter(column -> second(rows.get(0).getField(column)).isPresent())
                .findFirst()
                .orElseThrow(() -> refusal(rows.get(0), "no cell is a date. Write dates as 2024-01-31."));
        long[] seconds = rows.stream()
                .mapToLong(row -> second(row.getField(dates))
                        .orElseThrow(() ->
                                refusal(row, "'" + row.getField(dates) + "' is not a date. Write it as 2024-01-31.")))
                .toArray();
        int read = 0;
        for (int column = 0; column < header.size(); column++) {
            String name = header.get(column).strip();
            if (column != dates && holdsNumbers(rows, column)) {
                readColumn(rows, column, name, seconds, collectors.apply(name));
                read++;
            } else if (column != dates) {
                notices.add(
                        "The column '" + name + "' of " + file.getFileName() + " holds no numbers and is left out.");
            }
        }
        if (read == 0) {
            throw new InputException(file + " has no column of numbers. Give the measured values beside the dates.");
        }
    }

    private List<CsvRecord> records() {
        if (!Files.isRegularFile(file)) {
            throw new InputException("There is no file " + file + ". Check its path.");
        }
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .commentStrategy(CommentStrategy.SKIP)
                .detectBomHeader(true)
                .ofCsvRecord(file)) {
            return reader.stream().toList();
        } catch (IOException | UncheckedIOException | CsvParseException failure) {
            throw new InputException(
                    file + " cannot be read as CSV (" + failure.getMessage()
                            + "). Give every row as many comma-separated cells as the header.",
                    failure);
        }
    }

    private void readColumn(List<CsvRecord> rows, int column, String name, long[] seconds, Collector collector) {
        for (int index = 0; index < rows.size(); index++) {
            CsvRecord row = rows.get(index);
            String cell = row.getField(column).strip();
            if (isNumber(cell)) {
                collector.add(seconds[index], Double.parseDouble(cell), file, row.getStartingLineNumber());
            } else if (!MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
                throw refusal(
                        row, "'" + cell + "' in column '" + name + "' is not a number. Correct it, or leave it empty.");
            }
        }
    }

    private static boolean holdsNumbers(List<CsvRecord> rows, int column) {
        return rows.stream().anyMatch(row -> isNumber(row.getField(column).strip()));
    }

    private static boolean isNumber(String cell) {
        return !MISSING.contains(cell) && NUMBER.matcher(cell).matches();
    }

    private static OptionalLong second(String cell) {
        String text = cell.strip().replace(' ', 'T');
        try {
            LocalDateTime time = text.contains("T")
                    ? LocalDateTime.parse(text)
                    : LocalDate.parse(text).atStartOfDay();
            return OptionalLong.of(time.toEpochSecond(ZoneOffset.UTC));
        } catch (DateTimeParseException notADate) {
            return OptionalLong.empty();
        }
    }

    private InputException refusal(CsvRecord row, String problem) {
        return new InputException(file + ", line " + row.getStartingLineNumber() + ": " + problem);
    }
}
