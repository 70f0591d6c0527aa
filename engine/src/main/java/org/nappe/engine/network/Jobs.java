package org.nappe.engine.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nappe.api.State;
import org.nappe.api.model.Model;
import org.nappe.engine.analysis.Analysis;
import org.nappe.engine.analysis.Backtest;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.archive.Pooled;
import org.nappe.engine.batch.Done;
import org.nappe.engine.batch.Task;
import org.nappe.engine.batch.Worker;
import org.nappe.engine.blend.Candidates;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.pooling.Seat;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.scores.Estimates;
import org.nappe.engine.splits.Span;
import org.nappe.engine.storage.States;
import org.nappe.engine.tasks.Workbench;

/** The three kinds of task of a network, each as it is described and as it is performed. */
public final class Jobs implements Worker {
    /** A worker for all three. */
    public Jobs() {}

    /** Trains one pooled model. */
    static Task pool(
            Method method,
            int number,
            List<String> features,
            List<GridStation> stations,
            List<Map<String, Double>> attributes) {
        Method bare = new Method(method.variant(), "", method.lead(), 0, Optional.empty());
        return new Task(
                State.builder()
                        .text("kind", "pool")
                        .part("method", bare.state())
                        .numbers("number", number)
                        .texts("features", features)
                        .parts(
                                "attributes",
                                attributes.stream().map(States::ofNumbers).toList())
                        .build(),
                stations,
                List.of());
    }

    /** Forecasts or simulates one station. */
    static Task analysis(Prepared station, Method method, Optional<Pools> pools) {
        return task(State.builder().text("kind", "analysis"), station, method, pools);
    }

    /** Tests one method at one station. */
    public static Task backtest(
            Prepared station, Method method, Optional<Pools> pools, List<Integer> origins, List<Integer> refits) {
        return task(
                State.builder()
                        .text("kind", "backtest")
                        .numbers("origins", States.unbox(origins))
                        .numbers("refits", States.unbox(refits)),
                station,
                method,
                pools);
    }

    @Override
    public State perform(State settings, List<GridStation> stations, List<State> uses, Workbench bench) {
        Method method = Method.restore(settings.part("method"));
        String kind = settings.text("kind");
        if (kind.equals("pool")) {
            return trainPool(settings, method, stations, bench);
        }
        Prepared data = Prepared.restore(settings.part("data"), stations.get(0));
        Optional<Seat> seat = settings.parts("place").stream().findFirst().map(place -> seat(place, uses, bench));
        if (kind.equals("analysis")) {
            return State.builder()
                    .parts(
                            "outcomes",
                            Analysis.all(data, method, seat, bench).stream()
                                    .map(Outcomes::state)
                                    .toList())
                    .build();
        }
        Set<Integer> origins = Set.copyOf(integers(settings, "origins"));
        List<Estimate> estimates =
                Backtest.run(data, method, seat, origins::contains, integers(settings, "refits"), bench);
        return State.builder()
                .part("estimates", Estimates.state(estimates, method.threshold(), true))
                .texts("warnings", bench.warnings())
                .build();
    }

    private static Task task(State.Builder settings, Prepared station, Method method, Optional<Pools> pools) {
        Optional<Place> place = pools.map(found -> found.place(station));
        settings.part("method", method.state())
                .part("data", station.state())
                .parts("place", place.stream().map(Place::state).toList());
        // A pool that failed leaves its reason in place of a result, which its stations then give as theirs.
        return new Task(
                settings.build(),
                List.of(station.station()),
                place.map(Place::fits).orElse(List.of()));
    }

    private static State trainPool(State settings, Method method, List<GridStation> stations, Workbench bench) {
        Entrant entrant = Candidates.of(method.variant(), stations.get(0), method.lead(), bench.catalog())
                .entrants()
                .get(0);
        Model model = entrant.pool(
                stations,
                settings.texts("features"),
                settings.parts("attributes").stream().map(States::numbers).toList(),
                method.lead(),
                (int) settings.number("number"),
                bench);
        return State.builder()
                .part("model", Catalog.label(entrant.trainer(), model.state()))
                .texts("warnings", bench.warnings())
                .build();
    }

    private static Seat seat(State place, List<State> fits, Workbench bench) {
        List<Integer> edges = integers(place, "folds");
        List<Integer> numbers = integers(place, "numbers");
        return new Seat(
                (int) place.number("cluster"),
                place.texts("features"),
                States.numbers(place.part("attributes")),
                IntStream.range(0, edges.size() / 2)
                        .mapToObj(i -> new Span(edges.get(2 * i), edges.get(2 * i + 1)))
                        .toList(),
                number -> {
                    State fit = fits.get(numbers.indexOf(number));
                    fit.texts("warnings").forEach(bench::warn);
                    return Pooled.model(fit.part("model"), bench.catalog());
                });
    }

    private static List<Integer> integers(State state, String name) {
        return Arrays.stream(state.numbers(name)).mapToObj(value -> (int) value).toList();
    }

    /** A seat whose models are still on disk. */
    record Place(
            int cluster,
            List<String> features,
            Map<String, Double> attributes,
            List<Span> folds,
            List<Integer> numbers,
            List<Done> fits) {
        State state() {
            return State.builder()
                    .numbers("cluster", cluster)
                    .texts("features", features)
                    .part("attributes", States.ofNumbers(attributes))
                    .numbers(
                            "folds",
                            folds.stream()
                                    .flatMapToDouble(fold -> DoubleStream.of(fold.from(), fold.to()))
                                    .toArray())
                    .numbers("numbers", States.unbox(numbers))
                    .build();
        }
    }
}
