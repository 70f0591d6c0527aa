package org.nappe.engine.scores;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nappe.api.series.Station;

/**
 * What the result files hold of one model at one station.
 *
 * @param lead the longest, or 0 for a simulation
 * @param estimates the forecast from the last observation, or the whole simulation
 * @param hindcast the estimates of the test period
 * @param byTrend the test's scores for "all", "rising" and "falling" outcomes, if several estimators are compared
 */
public record Results(
        Station station,
        String model,
        String uncertainty,
        int lead,
        double level,
        Optional<Threshold> threshold,
        List<Estimate> estimates,
        List<Estimate> hindcast,
        Scorecard scorecard,
        Map<String, Scorecard> byTrend) {}
