package org.nappe.tables.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nappe.api.InputException;

/** Tells the kinds of file apart, by their first bytes and not by their names. */
public final class Sheets {
    private Sheets() {}

    /** The sheets of a file. */
    public static List<Sheet> open(Path file, @Nullable String onlySheet, Notices notices) {
        return open(file, onlySheet, notices, Separators::of);
    }

    /** The first sheet of a file that may have no dates. */
    public static Sheet openPlain(Path file, @Nullable String onlySheet) {
        return open(file, onlySheet, new Notices(), Separators::ofHeader).get(0);
    }

    private static List<Sheet> open(
            Path file, @Nullable String onlySheet, Notices notices, Function<List<String>, Character> separatorOf) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("There is no file " + file + ". Check its path.");
        }
        try {
            Limits.checkSize(file, Files.size(file));
            String magic;
            try (InputStream in = Files.newInputStream(file)) {
                magic = HexFormat.of().formatHex(in.readNBytes(4));
            }
            if (magic.startsWith("504b0304")) {
                return WorkbookSheet.open(file, onlySheet);
            }
            if (magic.startsWith("d0cf11e0")) {
                throw new InputException(file + " is an old or encrypted Excel file. Save it as xlsx or CSV.");
            }
            if (magic.startsWith("1f8b")) {
                throw new InputException(file + " is compressed with gzip. Unpack it first.");
            }
            return List.of(
                    JsonSheet.isJson(file)
                            ? JsonSheet.open(file, notices)
                            : TextSheet.open(file, notices, separatorOf));
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    static InputException unreadable(Path file, IOException failure) {
        return new InputException(
                file + " cannot be read (" + failure.getMessage() + "). Check its permissions.", failure);
    }
}
