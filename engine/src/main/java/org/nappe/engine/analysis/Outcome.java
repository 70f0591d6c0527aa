package org.nappe.engine.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nappe.api.Finding;
import org.nappe.api.series.Station;
import org.nappe.engine.checks.Flaw;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.scores.Results;
import org.nappe.engine.scores.Scorecard;

/**
 * The result of a forecast or a simulation.
 *
 * @param forecaster the model to save, or the saved one that was applied
 * @param estimates the forecast from the last observation, or the whole simulation
 * @param hindcast the estimates of the test period, if one was run
 * @param byTrend the test's scores for "all", "rising" and "falling" outcomes, if several estimators are compared
 * @param novelty how today's state lies outside those trained on, if it does
 * @param notes what was assumed about the data
 * @param flaws what the checks of the data found
 * @param warnings what the user should know before trusting the result
 */
public record Outcome(
        Station station,
        Method method,
        Forecaster forecaster,
        List<Estimate> estimates,
        List<Estimate> hindcast,
        Map<String, Scorecard> byTrend,
        List<Finding> findings,
        Optional<String> novelty,
        List<String> notes,
        List<Flaw> flaws,
        List<String> warnings) {
    /** Whether the target was predicted from inputs alone. */
    public boolean isSimulation() {
        return method.lead() == 0;
    }

    /** What the result files hold. */
    public Results results() {
        return new Results(
                station,
                method.variant().label(),
                method.uncertainty(),
                method.lead(),
                method.level(),
                method.threshold(),
                estimates,
                hindcast,
                evidence().scorecard(),
                byTrend);
    }

    /** The model's test. */
    public Evidence evidence() {
        return forecaster.evidence();
    }
}
