package org.nappe.models.mlp;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.nappe.api.Context;
import org.nappe.api.Option;
import org.nappe.api.State;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Cases;
import org.nappe.api.model.RegressionTrainer;
import org.nappe.api.model.Regressor;
import org.nappe.api.model.Training;

/** Ensembles of perceptrons: static in a simulation or with order 0, and feed-forward otherwise. */
public final class MlpTrainer extends RegressionTrainer {
    static final Option<Integer> HIDDEN =
            Option.integer("hidden", 3, 1, 30, "How many tanh units the hidden layer has.");
    static final Option<Integer> MEMBERS = Option.integer("members", 5, 1, 200, "How many networks the ensemble has.");
    static final Option<Double> DECAY = Option.number(
            "decay", 0.015, 0, 10, "The weight decay, for a target that is all noise. Less noise gets less.");
    static final Option<Integer> ITERATIONS =
            Option.integer("iterations", 100, 1, 10_000, "The most Levenberg-Marquardt iterations for one network.");
    static final Option<Boolean> STOP_EARLY = Option.flag(
            "stop-early",
            false,
            "Whether every member, and not only the pilot network, stops early on a block that it does not learn from.");

    /** For the service loader. */
    public MlpTrainer() {}

    @Override
    public String id() {
        return "mlp";
    }

    @Override
    public String summary() {
        return "An ensemble of small neural networks, trained by Levenberg-Marquardt.";
    }

    @Override
    public Set<Capability> capabilities() {
        Set<Capability> capabilities = EnumSet.of(Capability.ENSEMBLE);
        capabilities.addAll(super.capabilities());
        return capabilities;
    }

    @Override
    protected List<Option<?>> ownOptions() {
        return List.of(HIDDEN, MEMBERS, DECAY, ITERATIONS, STOP_EARLY);
    }

    @Override
    protected int fittedLeads() {
        return 4;
    }

    @Override
    protected List<Cases.Column> columns(Training training) {
        return Relevance.lean(super.columns(training));
    }

    @Override
    protected Regressor fit(Cases cases, Context context) {
        return new EnsembleFit(cases, context).fit();
    }

    @Override
    protected Regressor restoreRegressor(State state) {
        return Ensemble.restore(state);
    }
}
