package org.nappe.app.commands;

import org.nappe.engine.batch.Batch;
import org.nappe.app.console.Console;
import java.io.IOException;
import org.nappe.engine.network.Jobs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import java.util.Optional;
import org.nappe.engine.tasks.Workbench;

/** Where the tasks of a network run, and where their results are kept. */
final class BatchFlags {
private static final String CACHE = ".cache";

@Option(names = "--spark", paramLabel = "MASTER", description = "Run a network's tasks on an Apache Spark cluster, such as spark://host:7077.")
private @Nullable String master;

/** Does some work with a batch, and then clears the cache of what it did not use. */
int with(RunFlags run, Workbench bench, Console console, Work work) throws IOException {
Batch batch = new Batch(run.out().resolve(CACHE), new Jobs(), Optional.empty(), bench);
int status = work.run(batch);
batch.prune();
if (batch.reused() > 0) { console.note(batch.reused() + " finished tasks were taken from " + run.out().resolve(CACHE) + "."); }
return status;
}

interface Work {
int run(Batch batch) throws IOException;
}
}
