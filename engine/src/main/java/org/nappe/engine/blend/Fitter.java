package org.nappe.engine.blend;

import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.nappe.api.Context;
import org.nappe.api.model.Model;
import org.nappe.api.model.Trainer;
import org.nappe.api.model.Training;
import org.nappe.api.series.Station;
import org.nappe.engine.tasks.Workbench;

/** Calls trainers for one lead. */
public record Fitter(int lead, Workbench bench) {
    /** The task number of a fit on a whole record. Folds are numbered from 0. */
    static final int WHOLE = -1;

    private static final Logger LOG = LogManager.getLogger(Fitter.class);

    /** Trains a model, whose random numbers depend on {@code task}. */
    public Model fit(Trainer trainer, Station station, int task) {
        long start = System.nanoTime();
        Model model = trainer.train(new Request(List.of(station), lead, bench.context(trainer, task)));
        LOG.debug(
                "Trained {} ({}) in {} ms",
                trainer.id(),
                task == WHOLE ? "whole record" : "fold " + (task + 1),
                (System.nanoTime() - start) / 1_000_000);
        return model;
    }

    private record Request(List<Station> stations, int lead, Context context) implements Training {}
}
