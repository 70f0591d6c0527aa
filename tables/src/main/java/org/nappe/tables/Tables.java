package org.nappe.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The way in to this module. */
public final class Tables {
    private Tables() {}

    /** Reads the files of one station. Columns of the same name in several files are one variable. */
    public static Dataset read(List<Path> files) {
        Map<String, Collector> columns = new LinkedHashMap<>();
        List<String> notices = new ArrayList<>();
        for (Path file : files) {
            new CsvFile(file, notices).readInto(name -> columns.computeIfAbsent(name, Collector::new));
        }
        List<Readings> variables =
                columns.values().stream().map(column -> column.finish(notices)).toList();
        return new Dataset(List.of(new StationRecord("", variables)), List.copyOf(files), List.copyOf(notices));
    }
}
