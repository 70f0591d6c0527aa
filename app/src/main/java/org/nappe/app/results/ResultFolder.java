package org.nappe.app.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nappe.api.InputException;

/** The files of one run. All are written under temporary names before any is renamed, so a failure changes nothing. */
public final class ResultFolder {
    private static final Pattern PART = Pattern.compile("\\..+\\.(\\d{1,18})\\.part");

    private final Path folder;
    private final List<Path> inputs;
    private final Map<String, Content> files = new LinkedHashMap<>();

    /** Checks, before any work is done, that results can go into {@code folder}. None may replace one of the inputs. */
    public ResultFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = inputs;
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException("Results cannot go into " + folder + ": " + existing
                    + " is not a folder that can be written to. Give another --out.");
        }
    }

    /** A CSV writer in the dialect of result files. */
    public static CsvWriter csv(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    /** Adds a file. */
    public void add(String name, Content content) {
        files.put(name, content);
    }

    /** Adds a text file. */
    public void addText(String name, String text) {
        add(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Adds a CSV file. */
    public void addTable(String name, Consumer<CsvWriter> rows) {
        add(name, out -> {
            CsvWriter csv = csv(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            rows.accept(csv);
            csv.flush();
        });
    }

    /** Whether a result of this name would replace {@code file}. */
    public boolean wouldReplace(String name, Path file) {
        try {
            return Files.exists(folder.resolve(name)) && Files.isSameFile(folder.resolve(name), file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes the files, and gives the names of those that lie in the folder itself. */
    public List<String> write() throws IOException {
        files.keySet().forEach(this::requireFree);
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                Files.createDirectories(temporary(file.getKey()).getParent());
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary(file.getKey())))) {
                    file.getValue().write(out);
                }
            }
            for (String name : files.keySet()) {
                Files.move(temporary(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (String name : files.keySet()) {
                Files.deleteIfExists(temporary(name));
            }
        }
        Set<Path> places =
                files.keySet().stream().map(name -> temporary(name).getParent()).collect(Collectors.toSet());
        for (Path place : places) {
            sweep(place);
        }
        return files.keySet().stream()
                .map(name -> name.replaceFirst("/.*", "/"))
                .distinct()
                .toList();
    }

    /**
     * Deletes the temporary files of a run that was killed, and the pages of stations that are no longer in the
     * results.
     */
    private void sweep(Path place) throws IOException {
        try (Stream<Path> entries = Files.list(place)) {
            for (Path file : entries.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                Matcher part = PART.matcher(name);
                boolean abandoned = part.matches()
                        && ProcessHandle.of(Long.parseLong(part.group(1))).isEmpty();
                boolean stale = !place.equals(folder.toAbsolutePath())
                        && name.endsWith(".html")
                        && !files.containsKey(place.getFileName() + "/" + name)
                        && Files.readString(file, StandardCharsets.ISO_8859_1).contains("<footer>Made with Nappe");
                if (abandoned || stale) {
                    Files.delete(file);
                }
            }
        }
    }

    private void requireFree(String name) {
        if (Files.isDirectory(folder.resolve(name)) || inputs.stream().anyMatch(input -> wouldReplace(name, input))) {
            throw new InputException(
                    "The result " + folder.resolve(name) + " would replace an input or a folder. Give another --out.");
        }
    }

    private Path temporary(String name) {
        Path file = folder.toAbsolutePath().resolve(name);
        return file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    }

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        /** Writes them, and leaves the stream open. */
        void write(OutputStream out) throws IOException;
    }
}
