package org.nappe.tables.network;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nappe.api.InputException;
import org.nappe.tables.cells.Names;
import org.nappe.tables.sheets.Notices;

/** Turns the paths that the user gave into files. In a folder, each file and each folder of files is a station. */
public final class Listing {
    private static final Pattern TABLE =
            Pattern.compile("(?i)[^.]*|.*\\.(csv|tsv|tab|txt|dat|rdb|prn|asc|json|xls[xm]?|gz)");

    private Listing() {}

    /** The files, each once. Those of a folder come in the order of their names. */
    public static List<Entry> of(List<Path> paths, Notices notices) {
        Map<Path, Entry> entries = new LinkedHashMap<>();
        for (Path path : paths) {
            List<Entry> found = Files.isDirectory(path) ? folder(path, notices) : List.of(new Entry(path, ""));
            found.forEach(
                    entry -> entries.putIfAbsent(entry.file().toAbsolutePath().normalize(), entry));
        }
        return List.copyOf(entries.values());
    }

    private static List<Entry> folder(Path folder, Notices notices) {
        List<Entry> entries = new ArrayList<>();
        for (Path child : children(folder)) {
            boolean nested = Files.isDirectory(child);
            String station = nested ? Names.clean(String.valueOf(child.getFileName())) : Names.stem(child);
            // A folder with a report in it holds results.
            List<Path> files =
                    !nested ? List.of(child) : Files.exists(child.resolve("report.html")) ? List.of() : children(child);
            for (Path file : files) {
                if (Files.isRegularFile(file)
                        && TABLE.matcher(String.valueOf(file.getFileName())).matches()) {
                    entries.add(new Entry(file, station));
                } else {
                    notices.note(file, "left out, as its name is not that of a table.");
                }
            }
        }
        return entries;
    }

    private static List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.filter(child -> !String.valueOf(child.getFileName()).matches("(?s)(\\.|~\\$).*"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new InputException("The folder " + folder + " cannot be listed. Check its permissions.", failure);
        }
    }

    /**
     * A file to read.
     *
     * @param station the code that its place in a folder gives it, or empty if the user named the file
     */
    public record Entry(Path file, String station) {}
}
