package org.nappe.tables.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nappe.tables.cells.Names;

/** What the reader has to say. The same thing said of many files is said once. */
public final class Notices {
    private static final int MOST = 40;

    private final Map<String, Set<String>> notes = new LinkedHashMap<>();
    private final Map<String, Set<String>> warnings = new LinkedHashMap<>();

    /** Says what was assumed about a file, or left out of it. */
    public void note(Path file, String sentence) {
        note(String.valueOf(file.getFileName()), sentence);
    }

    /** Says what was assumed about a file or a station. */
    public void note(String subject, String sentence) {
        notes.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(subject);
    }

    /** Says what may make the data incomplete. */
    public void warn(Path file, String sentence) {
        warnings.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(String.valueOf(file.getFileName()));
    }

    /** The notes, in the order that they were made. */
    public List<String> notes() {
        return sentences(notes);
    }

    /** The warnings, in the order that they were made. */
    public List<String> warnings() {
        return sentences(warnings);
    }

    private static List<String> sentences(Map<String, Set<String>> said) {
        List<String> sentences = new ArrayList<>();
        said.entrySet().stream()
                .limit(MOST)
                .forEach(entry -> sentences.add(Names.some(List.copyOf(entry.getValue()), 2) + ": " + entry.getKey()));
        if (said.size() > MOST) {
            sentences.add(
                    "There are " + (said.size() - MOST) + " more such remarks. Inspect a file alone to see its own.");
        }
        return List.copyOf(sentences);
    }
}
