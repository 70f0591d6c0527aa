package org.nappe.api.model;

import java.util.Arrays;
import java.util.List;
import org.nappe.api.InputException;
import org.nappe.api.State;
import org.nappe.api.series.Series;

/** The regressor of one lead, with the scale of its response. */
record LeadFit(int lead, Scale scale, Regressor regressor) {
    private static final int FEWEST_CASES = 10;

    /** Fits on the origins whose response is observed, or returns nothing if they are too few. */
    static List<LeadFit> fit(RegressionTrainer trainer, Training training, Design design, int[] usable, int lead) {
        Series target = training.station().target();
        int[] origins = Arrays.stream(usable).filter(t -> target.has(t + lead)).toArray();
        if (origins.length < FEWEST_CASES) {
            return List.of();
        }
        double[] response = Arrays.stream(origins)
                .mapToDouble(t -> target.value(t + lead) - design.base(target, t))
                .toArray();
        Scale scale = Scale.of(response);
        Arrays.setAll(response, row -> scale.standardise(response[row]));
        Cases cases = new Cases(design, training.station().grid(), origins, response, lead);
        return List.of(new LeadFit(lead, scale, trainer.fit(cases, training.context())));
    }

    static InputException tooFewCases(RegressionTrainer trainer) {
        return new InputException("The record is too short for '" + trainer.id() + "': fewer than " + FEWEST_CASES
                + " training cases have both their inputs and the outcome. Give a longer record, a shorter lead or"
                + " window, or a step that matches the observations.");
    }

    static LeadFit restore(RegressionTrainer trainer, State state) {
        return new LeadFit(
                (int) state.number("lead"),
                new Scale(state.number("mean"), state.number("deviation")),
                trainer.restoreRegressor(state.part("regressor")));
    }

    State state() {
        return State.builder()
                .numbers("lead", lead)
                .numbers("mean", scale.mean())
                .numbers("deviation", scale.deviation())
                .part("regressor", regressor.state())
                .build();
    }

    /** The members' responses in the target's unit. */
    double[] predict(double[] row) {
        double[] members = regressor.predict(row.clone()).clone();
        Arrays.setAll(members, member -> scale.restore(members[member]));
        return members;
    }
}
