package org.nappe.uncertainty.ensemble;

import java.util.List;
import org.nappe.api.Context;
import org.nappe.api.Finding;
import org.nappe.api.InputException;
import org.nappe.api.State;
import org.nappe.api.uncertainty.Calibration;
import org.nappe.api.uncertainty.Distribution;
import org.nappe.api.uncertainty.Hindcast;
import org.nappe.api.uncertainty.UncertaintyEstimator;

/** The band from an ensemble's lowest member to its highest. */
public final class EnsembleRange implements UncertaintyEstimator {
    @Override
    public String id() {
        return "ensemble";
    }

    @Override
    public String summary() {
        return "The range of an ensemble's members. It carries no level, and is usually far too narrow.";
    }

    @Override
    public Calibration calibrate(Hindcast outOfFold, double level, Context context) {
        if (outOfFold.members() < 2) {
            throw new InputException(
                    "The 'ensemble' band is the range of a model's members, and this model has only one."
                            + " Use an ensemble such as --model mlp, or --uncertainty conformal.");
        }
        return restore(State.builder().build(), context);
    }

    @Override
    public Calibration restore(State state, Context context) {
        context.warn("The band is only the members' range. It ignores --level, and is usually far too narrow.");
        return new Members();
    }

    private record Members() implements Calibration {
        @Override
        public Spread on(Hindcast hindcast) {
            return (origin, lead) ->
                    new Range(Distribution.uniform(hindcast.lowest(origin, lead), hindcast.highest(origin, lead)));
        }

        @Override
        public State state() {
            return State.builder().build();
        }

        @Override
        public List<Finding> findings() {
            return List.of(new Finding.Note(
                    "The band",
                    "It runs from the lowest member to the highest, whatever the level. Members share their data and"
                            + " their form, so they agree far more than they are right."));
        }
    }

    /** Even odds within a range, all of which is the interval at every level. */
    private record Range(Distribution even) implements Distribution {
        @Override
        public double cumulative(double x) {
            return even.cumulative(x);
        }

        @Override
        public double quantile(double probability) {
            return even.quantile(probability);
        }

        @Override
        public double lower(double level) {
            return quantile(0);
        }

        @Override
        public double upper(double level) {
            return quantile(1);
        }
    }
}
