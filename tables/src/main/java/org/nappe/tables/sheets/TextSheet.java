package org.nappe.tables.sheets;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nappe.api.InputException;
import org.nappe.tables.cells.Missing;

/**
 * A text file of separated or aligned cells.
 *
 * @param spacedQuotes whether a space may come between a separator and a quote, which takes a slower parser
 */
record TextSheet(
        Path file,
        char separator,
        boolean spacedQuotes,
        @Nullable AlignedColumns columns,
        Notices notices) implements Sheet {
    private static final int SAMPLE_LINES = Limits.PREAMBLE + 500;
    private static final int SAMPLE_CHARACTERS = 4_000_000;

    /** Opens a file, whose separator is found from its first lines. */
    static TextSheet open(Path file, Notices notices, Function<List<String>, Character> separatorOf)
            throws IOException {
        List<String> lines = new ArrayList<>();
        try (BufferedReader in = new BufferedReader(new ShortLines(file, new TextDecoder(file)))) {
            int characters = 0;
            for (String line = in.readLine();
                    line != null && lines.size() < SAMPLE_LINES && characters < SAMPLE_CHARACTERS;
                    line = in.readLine()) {
                characters += line.length() + 1;
                if (!line.isBlank() && !line.startsWith("#")) {
                    lines.add(line);
                }
            }
        }
        char separator = separatorOf.apply(lines);
        boolean spacedQuotes =
                lines.stream().anyMatch(line -> line.contains(separator + " \"") || line.contains("\" " + separator));
        return new TextSheet(
                file,
                separator,
                spacedQuotes,
                separator == Separators.SPACES ? new AlignedColumns(lines) : null,
                notices);
    }

    @Override
    public void scan(Consumer<Row> rows) {
        try (TextDecoder text = new TextDecoder(file)) {
            if (columns == null) {
                scanSeparated(new ShortLines(file, text), rows);
            } else {
                scanAligned(new BufferedReader(new ShortLines(file, text)), columns, rows);
            }
            if (text.fellBack()) {
                notices.note(file, "the text is not UTF-8, and is read as Windows-1252.");
            }
        } catch (IOException failure) {
            throw Sheets.unreadable(file, failure);
        }
    }

    private void scanSeparated(Reader text, Consumer<Row> rows) {
        CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.READ)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(spacedQuotes)
                .maxBufferSize(2 * Limits.ROW_CHARACTERS)
                .build(CsvRecordHandler.of(limits -> limits.maxFields(Limits.ROW_CHARACTERS + 1)), text);
        long line = 0;
        try {
            for (CsvRecord record : records) {
                line = record.getStartingLineNumber();
                Limits.checkColumns(this, line, record.getFieldCount());
                rows.accept(record.isComment() ? comment(line, record.getField(0)) : row(record));
            }
        } catch (CsvParseException malformed) {
            throw malformed.getCause() instanceof InputException refusal ? refusal : openQuote(line + 1);
        }
    }

    private Row row(CsvRecord record) {
        String[] cells = new String[record.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Row.trim(record.getField(i));
            if ((cells[i].indexOf('\n') >= 0 || cells[i].indexOf('\r') >= 0)
                    && cells[i].lines().skip(1).anyMatch(line -> Separators.isDated(line, separator))) {
                throw openQuote(record.getStartingLineNumber());
            }
        }
        return new Row(record.getStartingLineNumber(), Arrays.asList(cells), false);
    }

    /** A line that starts with a spreadsheet's error, such as #N/A, is no comment. */
    private Row comment(long line, String text) {
        List<String> cells = Separators.split(text, separator);
        return Missing.USUAL.isWord("#" + cells.get(0))
                ? new Row(line, Separators.split("#" + text, separator), false)
                : new Row(line, cells, true);
    }

    private InputException openQuote(long line) {
        return refusal(line, "a quote is opened, and not closed at the end of its cell. Close it, or remove it.");
    }

    private void scanAligned(BufferedReader text, AlignedColumns aligned, Consumer<Row> rows) throws IOException {
        long number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
            number++;
            boolean comment = line.startsWith("#");
            List<String> cells = aligned.cut(comment ? " " + line.substring(1) : line);
            if (cells == null && !comment) {
                throw refusal(
                        number,
                        "a cell is lacking, and with only spaces between cells there is no telling which. Write NA for it.");
            }
            if (cells != null) {
                Limits.checkColumns(this, number, cells.size());
                rows.accept(new Row(number, cells, comment));
            }
        }
    }
}
