package org.nappe.models.stochastic.naive;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nappe.api.Option;
import org.nappe.api.State;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Effort;
import org.nappe.api.model.Model;
import org.nappe.api.model.Prediction;
import org.nappe.api.model.Predictor;
import org.nappe.api.model.Trainer;
import org.nappe.api.model.Training;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;
import org.nappe.api.series.TimeGrid;

/** The usual value for the time of year. */
public final class Climatology implements Trainer {
    private static final int DAYS = 365;
    private static final Option<Integer> REACH =
            Option.integer("reach", 15, 0, 182, "How many days on each side of a date count toward its mean.");

    @Override
    public String id() {
        return "climatology";
    }

    @Override
    public String summary() {
        return "The mean of past years at the same time of year.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(REACH);
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.FORECAST, Capability.SIMULATE, Capability.WITHOUT_INPUTS, Capability.UNIVARIATE);
    }

    @Override
    public Effort effort() {
        return Effort.QUICK;
    }

    /** Every regression knows the season too, and blends did better without it. */
    @Override
    public boolean suits(Station station) {
        return false;
    }

    @Override
    public Model train(Training training) {
        Series target = training.station().target();
        double[] sums = new double[DAYS];
        double[] counts = new double[DAYS];
        IntStream.range(0, target.size()).filter(target::has).forEach(t -> {
            int day = day(training.station().grid(), t);
            sums[day] += target.value(t);
            counts[day]++;
        });
        int reach = training.context().option(REACH);
        double[] means = new double[DAYS];
        Arrays.setAll(means, day -> {
            int used = around(counts, day, reach) > 0 ? reach : DAYS / 2;
            return around(sums, day, used) / around(counts, day, used);
        });
        return new Year(means);
    }

    @Override
    public Model restore(State state) {
        return new Year(state.numbers("means"));
    }

    private static double around(double[] byDay, int day, int reach) {
        return IntStream.rangeClosed(day - reach, day + reach)
                .mapToDouble(near -> byDay[Math.floorMod(near, DAYS)])
                .sum();
    }

    private static int day(TimeGrid grid, int t) {
        return (int) Math.round(grid.season(t) * DAYS) % DAYS;
    }

    private static final class Year implements Model {
        private final double[] means;

        Year(double[] means) {
            this.means = means;
        }

        @Override
        public Predictor on(Station station) {
            return (origin, lead) -> Prediction.of(lead, h -> means[day(station.grid(), origin + h)]);
        }

        @Override
        public State state() {
            return State.builder().numbers("means", means).build();
        }
    }
}
