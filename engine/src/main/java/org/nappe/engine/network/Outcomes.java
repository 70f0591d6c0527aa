package org.nappe.engine.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nappe.api.State;
import org.nappe.api.model.Model;
import org.nappe.engine.analysis.Forecaster;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.scores.Estimates;
import org.nappe.engine.scores.Scorecard;
import org.nappe.engine.scores.Threshold;
import org.nappe.engine.storage.Findings;
import org.nappe.engine.tasks.Workbench;

/** An outcome as the result of a task. */
final class Outcomes {
    private Outcomes() {}

    static State state(Outcome outcome) {
        Optional<Threshold> threshold = outcome.method().threshold();
        return State.builder()
                .part("method", outcome.method().state())
                .part("forecaster", outcome.forecaster().state())
                .part("estimates", Estimates.state(outcome.estimates(), threshold, false))
                .part("hindcast", Estimates.state(outcome.hindcast(), threshold, false))
                .texts("trends", List.copyOf(outcome.byTrend().keySet()))
                .parts(
                        "cards",
                        outcome.byTrend().values().stream()
                                .map(Scorecard::state)
                                .toList())
                .parts(
                        "findings",
                        outcome.findings().stream().map(Findings::state).toList())
                .texts("novelty", outcome.novelty().stream().toList())
                .texts("warnings", outcome.warnings())
                .build();
    }

    static Outcome restore(State state, Prepared data, List<Model> shared, Workbench bench) {
        Method method = Method.restore(state.part("method"));
        GridStation station = data.knowing(method.variant().weather()).station();
        Map<String, Scorecard> byTrend = new LinkedHashMap<>();
        state.texts("trends")
                .forEach(trend -> byTrend.put(
                        trend, Scorecard.restore(state.parts("cards").get(byTrend.size()))));
        return new Outcome(
                station,
                method,
                Forecaster.restore(state.part("forecaster"), shared, bench.apart()),
                Estimates.restore(state.part("estimates"), station.target()),
                Estimates.restore(state.part("hindcast"), station.target()),
                byTrend,
                state.parts("findings").stream().map(Findings::restore).toList(),
                state.texts("novelty").stream().findFirst(),
                data.notes(),
                data.flaws(),
                state.texts("warnings"));
    }
}
