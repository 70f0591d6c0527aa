package org.nappe.app.commands;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nappe.tables.Dataset;
import org.nappe.tables.StationRecord;
import org.nappe.tables.Tables;
import picocli.CommandLine.Option;

/** The flags that say how files are read. */
final class ReadFlags {
    @Option(
            names = "--station",
            paramLabel = "NAME",
            description = "The station's name in the results. Default: the name of the target's file.")
    private @Nullable String station;

    Dataset read(List<Path> files) {
        return Tables.read(files);
    }

    /** The station to analyse. */
    StationRecord pick(Dataset dataset) {
        return dataset.stations().get(0);
    }

    @Nullable
    String station() {
        return station;
    }
}
