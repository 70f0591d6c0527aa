package org.nappe.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.nappe.api.Finding;
import org.nappe.engine.compare.Comparison;
import org.nappe.engine.compare.Contest;
import org.nappe.engine.compare.DieboldMariano;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.scores.Metric;
import org.nappe.engine.scores.Results;

/** Lays out the page of one station of a comparison. */
public record ContestPage(Comparison comparison, int index) {
    private static final int MOST_CURVES = 6;

    /** The page. */
    public Page page() {
        Prepared data = comparison.stations().get(index);
        Metric metric = comparison.league().metric();
        double sign = comparison.league().isLoss() ? 1 : -1;
        List<Results> ranked = comparison.results().get(index).stream()
                .sorted(Comparator.comparingDouble(
                        results -> sign * results.scorecard().headline(metric).value()))
                .toList();
        Results best = ranked.get(0);
        DataChecks checks = new DataChecks(data.flaws());
        List<Section> sections = new ArrayList<>(List.of(scores(ranked, metric)));
        boolean measured = best.scorecard().isMeasured();
        if (measured) {
            List<Results> shown = ranked.stream().limit(MOST_CURVES).toList();
            sections.add(
                    0,
                    Section.of(
                            "The test period",
                            best.lead() == 0
                                    ? "The leading variants."
                                    : "The leading variants' forecasts at the longest lead, each on the date that it was for.",
                            Hydrographs.together(shown)));
            if (best.lead() > 1) {
                sections.add(byLead(shown));
            }
        }
        sections.add(checks.section());
        return new Page(
                data.station().name(),
                "One station of a comparison",
                List.of(
                        measured
                                ? "Here '" + best.model() + "' has the best " + metric.id() + ": "
                                        + Words.cell(best.scorecard()
                                                .headline(metric)
                                                .value()) + "."
                                : "Nothing could be verified in the test period."),
                checks.warnings(),
                List.of(),
                sections,
                Stream.of(
                                Assumptions.roles(data.station()),
                                checks.notes(),
                                data.notes(),
                                data.split().midRecord() ? List.of(OutcomePage.MID_RECORD) : List.<String>of())
                        .flatMap(List::stream)
                        .toList());
    }

    private Section scores(List<Results> ranked, Metric first) {
        List<Metric> metrics = Stream.of(first, Metric.RMSE, Metric.NSE, Metric.PICP, Metric.CRPS)
                .distinct()
                .toList();
        Contest contest = comparison.contests().get(index);
        return Section.of(
                "The scores",
                "At the longest lead. The last column is the Diebold-Mariano probability of so large a difference from the first variant, were their squared errors alike.",
                Stream.of(List.of("Variant"), metrics.stream().map(Metric::id).toList(), List.of("p"))
                        .flatMap(List::stream)
                        .toList(),
                ranked.stream()
                        .map(results -> Stream.of(
                                        List.of(results.model()),
                                        metrics.stream()
                                                .map(metric -> Words.cell(results.scorecard()
                                                        .headline(metric)
                                                        .value()))
                                                .toList(),
                                        List.of(contest.test(
                                                        results.model(),
                                                        ranked.get(0).model())
                                                .map(DieboldMariano::probability)
                                                .filter(Double::isFinite)
                                                .map(p -> Words.value(p, 0.01))
                                                .orElse("")))
                                .flatMap(List::stream)
                                .toList())
                        .toList());
    }

    private static Section byLead(List<Results> shown) {
        return Section.of(new Finding.Plot(
                "Error by lead",
                "",
                "Lead, in steps of " + shown.get(0).station().grid().step(),
                "RMSE",
                shown.stream()
                        .map(results -> SkillSections.byLead(results, Metric.RMSE))
                        .toList()));
    }
}
