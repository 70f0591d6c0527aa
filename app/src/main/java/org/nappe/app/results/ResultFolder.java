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
import java.util.function.Consumer;
import org.nappe.api.InputException;

/** The files of one run. All are written under temporary names before any is renamed, so a failure changes nothing. */
public final class ResultFolder {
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

    /** Writes the files, and gives their names. */
    public List<String> write() throws IOException {
        files.keySet().forEach(this::requireFree);
        Files.createDirectories(folder);
        try {
            for (Map.Entry<String, Content> file : files.entrySet()) {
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
        return List.copyOf(files.keySet());
    }

    private void requireFree(String name) {
        if (Files.isDirectory(folder.resolve(name)) || inputs.stream().anyMatch(input -> wouldReplace(name, input))) {
            throw new InputException(
                    "The result " + folder.resolve(name) + " would replace an input or a folder. Give another --out.");
        }
    }

    private Path temporary(String name) {
        return folder.resolve("." + name + "." + ProcessHandle.current().pid() + ".part");
    }

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        /** Writes them, and leaves the stream open. */
        void write(OutputStream out) throws IOException;
    }
}
