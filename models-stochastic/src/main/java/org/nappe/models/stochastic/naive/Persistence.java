package org.nappe.models.stochastic.naive;

import java.util.Set;
import org.nappe.api.State;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Effort;
import org.nappe.api.model.Model;
import org.nappe.api.model.Prediction;
import org.nappe.api.model.Predictor;
import org.nappe.api.model.Trainer;
import org.nappe.api.model.Training;
import org.nappe.api.series.Station;

/** The naive forecast, which every other must beat. */
public final class Persistence implements Trainer {
    @Override
    public String id() {
        return "persistence";
    }

    @Override
    public String summary() {
        return "No change from the last observed value.";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.FORECAST, Capability.WITHOUT_INPUTS, Capability.UNIVARIATE);
    }

    @Override
    public Effort effort() {
        return Effort.QUICK;
    }

    @Override
    public Model train(Training training) {
        return new NoChange();
    }

    @Override
    public Model restore(State state) {
        return new NoChange();
    }

    private record NoChange() implements Model {
        @Override
        public Predictor on(Station station) {
            return (origin, lead) -> Prediction.of(lead, h -> station.target().value(origin));
        }

        @Override
        public State state() {
            return State.builder().build();
        }
    }
}
