package org.nappe.engine.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.scores.Results;
import org.nappe.engine.scores.Scorecard;

/**
 * The variants' scores at one station.
 *
 * @param duels the test of each pair, on squared errors at the headline lead
 */
public record Contest(String station, Map<String, Scorecard> cards, List<Duel> duels) {
    /** From results that have the same cases. */
    static Contest of(List<Results> results) {
        int lead = results.get(0).scorecard().headline();
        Map<String, Scorecard> cards = new LinkedHashMap<>();
        results.forEach(one -> cards.put(one.model(), one.scorecard()));
        List<List<Estimate>> cases = results.stream()
                .map(one -> one.hindcast().stream()
                        .filter(e -> e.lead() == lead && e.isVerified())
                        .toList())
                .toList();
        List<double[]> losses = cases.stream()
                .map(some -> some.stream()
                        .mapToDouble(e -> Math.pow(e.predicted() - e.observed(), 2))
                        .toArray())
                .toList();
        int overlap = overlap(cases.get(0), lead);
        List<Duel> duels = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            for (int j = i + 1; j < results.size(); j++) {
                double[] differences = MathArrays.ebeSubtract(losses.get(i), losses.get(j));
                duels.add(new Duel(
                        results.get(i).model(),
                        results.get(j).model(),
                        DieboldMariano.of(differences, lead == 0 ? DieboldMariano.memory(differences) : overlap)));
            }
        }
        return new Contest(results.get(0).station().name(), cards, duels);
    }

    /** The test of one variant against another. Its statistic is negative if the first had the smaller errors. */
    public Optional<DieboldMariano> test(String variant, String against) {
        return duels.stream()
                .filter(duel -> List.of(duel.first, duel.second).containsAll(List.of(variant, against))
                        && !variant.equals(against))
                .findFirst()
                .map(duel -> duel.first.equals(variant)
                        ? duel.test
                        : new DieboldMariano(-duel.test.statistic(), duel.test.probability()));
    }

    /** The results with these scores. */
    List<Results> scored(List<Results> results) {
        return results.stream()
                .map(r -> new Results(
                        r.station(),
                        r.model(),
                        r.uncertainty(),
                        r.lead(),
                        r.level(),
                        r.threshold(),
                        r.estimates(),
                        r.hindcast(),
                        Objects.requireNonNull(cards.get(r.model())),
                        r.byTrend()))
                .toList();
    }

    /** The most origins that lie within one lead. */
    private static int overlap(List<Estimate> cases, int lead) {
        int most = 1;
        for (int first = 0, last = 0; lead > 0 && last < cases.size(); last++) {
            while (cases.get(last).origin() - cases.get(first).origin() >= lead) {
                first++;
            }
            most = Math.max(most, last - first + 1);
        }
        return most;
    }

    /** Two variants, and their test. */
    public record Duel(String first, String second, DieboldMariano test) {}
}
