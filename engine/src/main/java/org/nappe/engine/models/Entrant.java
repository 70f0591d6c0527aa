package org.nappe.engine.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.nappe.api.Context;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Model;
import org.nappe.api.model.Trainer;
import org.nappe.api.model.Training;
import org.nappe.api.series.Station;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.tasks.Workbench;
import org.nappe.engine.traces.Tracing;

/**
 * One way to use a trainer.
 *
 * @param label what the report calls it
 * @param options settings of the trainer's options, as {@code --set} takes them, beside the user's
 * @param traced whether it forecasts by running a simulation under past years' weather
 */
public record Entrant(
        String label, Trainer trainer, Map<String, String> options, Transform.Kind transform, boolean traced) {
    /** The task number of a fit on a whole record. Folds are numbered from 0. */
    public static final int WHOLE = -1;

    private static final Logger LOG = LogManager.getLogger(Entrant.class);

    /** A trainer as the user set it. One that only simulates is traced. */
    public static Entrant of(Trainer trainer, Transform.Kind transform) {
        return new Entrant(
                trainer.id(),
                trainer,
                Map.of(),
                transform,
                !trainer.capabilities().contains(Capability.FORECAST));
    }

    /** Trains a model, whose random numbers depend on {@code task}. */
    public Fitted fit(GridStation station, int lead, int task, Workbench bench) {
        long start = System.nanoTime();
        Transform scale = Transform.of(transform, trainer, station.target());
        Model model = trainer.train(new Request(
                List.of(scale.apply(station)),
                traced ? 0 : lead,
                bench.with(options).context(trainer, task)));
        LOG.debug(
                "Trained {} ({}) in {} ms",
                label,
                task == WHOLE ? "whole record" : "fold " + (task + 1),
                (System.nanoTime() - start) / 1_000_000);
        Fitted plain = new Fitted(trainer, model, scale, Optional.empty());
        return traced && lead > 0
                ? new Fitted(trainer, model, scale, Optional.of(Tracing.learn(plain, station, lead)))
                : plain;
    }

    private record Request(List<Station> stations, int lead, Context context) implements Training {}
}
