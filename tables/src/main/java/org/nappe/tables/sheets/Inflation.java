package org.nappe.tables.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.nappe.api.InputException;

/** Unpacks a workbook into nothing, to learn that it is safe to unpack. The sizes that a zip declares may be false. */
final class Inflation {
    private static final long MOST_BYTES = 1L << 30;
    private static final long ALWAYS_ALLOWED = 16L << 20;
    private static final int MOST_RATIO = 100;

    /** The reader holds one row at a time, but the shared strings and the styles whole. */
    private static final long MOST_HELD = 48L << 20;

    private static final int END_OF_ROW = ('r' << 24) | ('o' << 16) | ('w' << 8) | '>';

    private Inflation() {}

    static void check(Path file) throws IOException {
        long allowed = Math.min(MOST_BYTES, Math.max(ALWAYS_ALLOWED, MOST_RATIO * Files.size(file)));
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().startsWith("xl/"))) {
                throw new InputException(
                        file + " is a zip archive but no xlsx workbook. Unpack it, or save it as xlsx or CSV.");
            }
            for (ZipEntry entry : zip.stream().toList()) {
                boolean streamed = entry.getName().contains("worksheets/");
                long held = 0;
                int recent = 0;
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        for (int i = 0; i < count; i++) {
                            recent = (recent << 8) | (buffer[i] & 0xFF);
                            held = streamed && recent == END_OF_ROW ? 0 : held + 1;
                        }
                        total += count;
                        if (total > allowed || held > MOST_HELD) {
                            throw new InputException(file + " inflates to more than the limit of "
                                    + ((total > allowed ? allowed : MOST_HELD) >> 20)
                                    + " MB for such a workbook. Save its table as CSV.");
                        }
                    }
                }
            }
        }
    }
}
