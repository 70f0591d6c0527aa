package org.nappe.engine.scores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nappe.api.series.Series;
import org.nappe.api.series.TimeGrid;
import org.nappe.engine.splits.Split;

/** Scores estimates against what was observed. */
public record Scorer(Series target, TimeGrid grid, Split split, double level, Optional<Threshold> threshold) {
    private static final List<Double> LEVELS = List.of(0.5, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 0.99);

    /** Every score at every lead up to {@code longest}, from estimates in the order of their origins. */
    public Scorecard score(List<Estimate> estimates, int longest) {
        Map<Integer, List<Estimate>> byLead =
                estimates.stream().filter(Estimate::isVerified).collect(Collectors.groupingBy(Estimate::lead));
        SeasonalMean seasonal = new SeasonalMean(split.trainingPart(target), grid);
        ScaledErrors scaled = new ScaledErrors(target);
        List<Score> scores = new ArrayList<>();
        List<Estimate> furthest = List.of();
        for (int lead = Math.min(1, longest); lead <= longest; lead++) {
            List<Estimate> verified = byLead.getOrDefault(lead, List.of());
            Sample sample = new Sample(verified, target, level, threshold, seasonal::at, scaled.extend(verified));
            int at = lead;
            Arrays.stream(Metric.values())
                    .filter(metric -> metric != Metric.BRIER || threshold.isPresent())
                    .forEach(metric -> scores.add(metric.score(at, sample)));
            furthest = verified.size() > furthest.size() / 2 ? verified : furthest;
        }
        int headline = furthest.isEmpty() ? longest : furthest.get(0).lead();
        return new Scorecard(List.copyOf(scores), headline, level, LEVELS, coverages(furthest));
    }

    /** The scores of the estimates whose outcomes went one way. */
    public Scorecard score(List<Estimate> estimates, int longest, Trend trend) {
        return score(
                estimates.stream()
                        .filter(estimate -> estimate.isVerified() && Trend.of(estimate, target) == trend)
                        .toList(),
                longest);
    }

    private static List<Double> coverages(List<Estimate> verified) {
        return LEVELS.stream()
                .map(asked -> verified.stream()
                        .mapToInt(e -> e.distribution().lower(asked) <= e.observed()
                                        && e.observed() <= e.distribution().upper(asked)
                                ? 1
                                : 0)
                        .average()
                        .orElse(Double.NaN))
                .toList();
    }
}
