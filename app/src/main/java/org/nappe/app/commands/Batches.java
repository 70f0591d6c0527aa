package org.nappe.app.commands;

import java.io.IOException;
import java.util.Optional;
import java.util.ServiceLoader;
import org.nappe.api.InputException;
import org.nappe.app.console.Console;
import org.nappe.engine.batch.Batch;
import org.nappe.engine.batch.Cluster;
import org.nappe.engine.network.Jobs;
import org.nappe.engine.tasks.Workbench;

/** Where the tasks of a network run, and where their results are kept. */
final class Batches {
    private static final String CACHE = ".cache";

    private Batches() {}

    /** Does some work with a batch, and then clears the cache of what it did not use. */
    static int with(RunFlags run, Workbench bench, Console console, Work work) throws IOException {
        Optional<Cluster> cluster = run.spark()
                .map(master -> ServiceLoader.load(Cluster.Provider.class)
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException(
                                        "This Nappe has no Spark on its path. Give --spark to the ./nappe of a checkout, or use spark-submit."))
                        .connect(master, bench.catalog()));
        try {
            Batch batch = new Batch(run.out().resolve(CACHE), new Jobs(), cluster, bench);
            int status = work.run(batch);
            batch.prune();
            if (batch.reused() > 0) {
                console.note(batch.reused() + " finished tasks were taken from "
                        + run.out().resolve(CACHE) + ".");
            }
            return status;
        } finally {
            cluster.ifPresent(Cluster::close);
        }
    }

    interface Work {
        int run(Batch batch) throws IOException;
    }
}
