package org.nappe.benchmarks.suites;

import java.io.IOException;
import java.util.List;
import org.nappe.benchmarks.table.Row;

/** Some rows of the table. A new suite is added to the list in {@code Benchmarks}. */
public interface Suite {
    /** The word that selects the suite on the command line. */
    String name();

    /** Takes the measurements. */
    List<Row> measure() throws IOException, InterruptedException;
}
