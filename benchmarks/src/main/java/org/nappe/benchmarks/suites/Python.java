package org.nappe.benchmarks.suites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.nappe.benchmarks.table.Row;

/** Peers that are Python scripts. Each starts its last line with the seconds that it measured. */
final class Python {
    private Python() {}

    /** Nappe's time beside the script's, which it should beat {@code target} times over. */
    static Row beside(String name, double seconds, String rival, Path script, double target, String... arguments)
            throws IOException, InterruptedException {
        if (!Files.exists(script)) {
            return Row.skipped(name, "there is no " + script);
        }
        if (!Files.isExecutable(Places.PYTHON)) {
            return Row.skipped(name, "NAPPE_PYTHON is not the path of a Python");
        }
        Finished run =
                Finished.run(Stream.concat(Stream.of(Places.PYTHON.toString(), script.toString()), Stream.of(arguments))
                        .toList());
        return run.status() == 0
                ? Row.faster(name, seconds, rival, run.number(0), target)
                : Row.skipped(name, script.getFileName() + " says " + run.lastLine());
    }
}
