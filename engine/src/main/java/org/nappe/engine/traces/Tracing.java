package org.nappe.engine.traces;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nappe.api.InputException;
import org.nappe.api.State;
import org.nappe.api.model.Leads;
import org.nappe.api.model.Model;
import org.nappe.api.model.Prediction;
import org.nappe.api.model.Predictor;
import org.nappe.api.series.Role;
import org.nappe.engine.features.GridStation;

/**
 * Makes a forecast of a simulation: the mean of its runs under the training years' weather, plus the share of today's
 * error that lasts. The members are the lowest run, that mean, and the highest.
 *
 * @param leads those that are run; the others are interpolated
 * @param carried the share of today's error at each of them
 */
public record Tracing(WeatherYears years, List<Integer> leads, List<Double> carried) {
    private static final int MOST_YEARS = 12;
    private static final int MOST_LEADS = 8;

    /** Learns how long the errors of a simulation last. */
    public static Tracing learn(Model simulation, GridStation training, int lead) {
        if (training.covered().size() * training.grid().step().days()
                < 2 * 366 + 2 * lead * training.grid().step().days()) {
            throw new InputException(
                    "A model that only simulates forecasts by replaying other years' weather, and the inputs cover too few. Give a longer record, or another --model.");
        }
        double[] errors = new ErrorSeries(training.target(), new Traces(simulation, training)::simulated).bridged(0);
        List<Integer> leads = Arrays.stream(Leads.toFit(training.target(), lead, MOST_LEADS))
                .boxed()
                .toList();
        return new Tracing(
                WeatherYears.of(training),
                leads,
                leads.stream().map(lag -> ErrorSeries.carried(errors, lag)).toList());
    }

    /** The forecasts of a simulation on a station. */
    public Predictor on(Model simulation, GridStation station) {
        Traces traces = new Traces(simulation, station);
        int[] fitted = leads.stream().mapToInt(lead -> lead).toArray();
        Role role = station.target().role();
        return (origin, lead) -> {
            double now = station.target().value(origin);
            double error = ErrorSeries.between(role, now, traces.simulated(origin));
            List<double[]> runs = Double.isNaN(error)
                    ? List.of()
                    : station.hasForesight() ? List.of(traces.run(origin, station.expected(origin, fitted[fitted.length - 1]), fitted)) : years.like(station.grid().begin(origin + 1), fitted[fitted.length - 1], MOST_YEARS, true).stream()
                            .map(weather -> traces.run(origin, weather, fitted))
                            .toList();
            double[][] changes = new double[fitted.length][];
            Arrays.setAll(changes, i -> {
                DoubleSummaryStatistics spread = runs.stream()
                        .mapToDouble(run -> ErrorSeries.add(role, run[i], carried.get(i) * error) - now)
                        .summaryStatistics();
                return new double[] {spread.getMin(), runs.isEmpty() ? Double.NaN : spread.getAverage(), spread.getMax()
                };
            });
            return Prediction.ofMembers(lead, h -> {
                double[] members = Leads.interpolate(fitted, changes, h, true);
                Arrays.setAll(members, member -> now + members[member]);
                return members;
            });
        };
    }

    /** What was learnt, as it is saved. */
    public State state() {
        return State.builder()
                .part("years", years.state())
                .numbers("leads", leads.stream().mapToDouble(lead -> lead).toArray())
                .numbers("carried", carried.stream().mapToDouble(share -> share).toArray())
                .build();
    }

    /** The tracing that gave {@code state}. */
    public static Tracing restore(State state) {
        return new Tracing(
                WeatherYears.restore(state.part("years")),
                Arrays.stream(state.numbers("leads"))
                        .mapToObj(lead -> (int) lead)
                        .toList(),
                Arrays.stream(state.numbers("carried")).boxed().toList());
    }
}
