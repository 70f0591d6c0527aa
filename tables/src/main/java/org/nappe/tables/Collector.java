package org.nappe.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nappe.api.InputException;

/** Gathers one variable's values from any number of files, and puts them in time order. */
final class Collector {
    private final String name;
    private final List<Entry> entries = new ArrayList<>();

    Collector(String name) {
        this.name = name;
    }

    void add(long second, double value, Path file, long line) {
        entries.add(new Entry(second, value, file, line));
    }

    /** Merges identical repeats, and refuses two different values for one time. */
    Readings finish(List<String> notices) {
        String source = entries.get(0).file().getFileName().toString();
        entries.sort(Comparator.comparingLong(Entry::second));
        List<Entry> kept = new ArrayList<>();
        for (Entry entry : entries) {
            Entry previous = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (previous == null || previous.second() != entry.second()) {
                kept.add(entry);
            } else if (previous.value() != entry.value()) {
                throw new InputException(entry.file() + ", line " + entry.line() + ": '" + name + "' is "
                        + entry.value()
                        + ", but " + previous.file() + ", line " + previous.line() + " gives " + previous.value()
                        + " for the same date. Remove one of the two.");
            }
        }
        if (kept.size() < entries.size()) {
            notices.add("Merged " + (entries.size() - kept.size()) + " identical repeats of '" + name + "'.");
        }
        return new Readings(
                name,
                source,
                kept.stream().mapToLong(Entry::second).toArray(),
                kept.stream().mapToDouble(Entry::value).toArray());
    }

    private record Entry(long second, double value, Path file, long line) {}
}
