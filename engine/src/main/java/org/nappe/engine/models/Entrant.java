package org.nappe.engine.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.nappe.api.Context;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Effort;
import org.nappe.api.model.Model;
import org.nappe.api.model.Trainer;
import org.nappe.api.model.Training;
import org.nappe.api.series.Station;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.pooling.Footing;
import org.nappe.engine.pooling.Seat;
import org.nappe.engine.storage.Lazy;
import org.nappe.engine.tasks.Workbench;
import org.nappe.engine.traces.Tracing;

/**
 * One way to use a trainer.
 *
 * @param label what the report calls it
 * @param options settings of the trainer's options, as {@code --set} takes them, beside the user's
 * @param traced whether it forecasts by running a simulation under past years' weather
 * @param seat the pool whose models it takes, in place of training its own
 */
public record Entrant(
        String label,
        Trainer trainer,
        Map<String, String> options,
        Transform.Kind transform,
        boolean traced,
        Optional<Seat> seat) {
    /** The task number of a fit on the training period. Folds are numbered from 0. */
    public static final int WHOLE = -1;

    /** That of the refit on everything. Refits during a test count down from the next. */
    public static final int REFIT = -2;

    private static final Logger LOG = LogManager.getLogger(Entrant.class);

    /** A trainer as a variant sets it. One that only simulates is traced. */
    public static Entrant of(Trainer trainer, Variant variant) {
        return new Entrant(
                trainer.id(),
                trainer,
                variant.options(),
                variant.transform(),
                !trainer.capabilities().contains(Capability.FORECAST),
                Optional.empty());
    }

    /** The same, with the models of a pool. */
    public Entrant seated(Seat place) {
        return new Entrant(label, trainer, options, transform, traced, Optional.of(place));
    }

    /** Whether it is quick to train, which only a model with little to it is. */
    public boolean isSimple() {
        return trainer.effort() == Effort.QUICK && !traced;
    }

    /** Trains a model, whose random numbers depend on {@code task}. */
    public Fitted fit(GridStation station, int lead, int task, Workbench bench) {
        Transform scale = Transform.of(transform, trainer, station.target());
        Station seen = scale.apply(station);
        Model model =
                seat.isPresent() ? seat.get().member(seen, task) : train(List.of(seen), traced ? 0 : lead, task, bench);
        Fitted plain = new Fitted(trainer, model, scale, Optional.empty());
        return traced && lead > 0
                ? new Fitted(trainer, model, scale, Optional.of(Tracing.learn(plain, station, lead)))
                : plain;
    }

    /** Trains one model for many stations, each with its attributes. Only their series stay in memory. */
    public Model pool(
            List<GridStation> stations,
            List<String> features,
            List<Map<String, Double>> attributes,
            int lead,
            int task,
            Workbench bench) {
        List<Station> seen = Lazy.map(
                stations,
                station -> Transform.of(transform, trainer, station.target()).apply(station.fresh()));
        List<Footing> footings = bench.parallel(seen.size(), i -> Footing.of(seen.get(i), features, attributes.get(i)));
        return train(new Lazy<>(seen.size(), i -> footings.get(i).apply(seen.get(i))), lead, task, bench);
    }

    private Model train(List<Station> stations, int lead, int task, Workbench bench) {
        long start = System.nanoTime();
        Model model =
                trainer.train(new Request(stations, lead, bench.with(options).context(trainer, task)));
        LOG.debug(
                "Trained {} ({}) in {} ms",
                label,
                task < 0 ? "whole record" : "fold " + (task + 1),
                (System.nanoTime() - start) / 1_000_000);
        return model;
    }

    private record Request(List<Station> stations, int lead, Context context) implements Training {}
}
