package org.nappe.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nappe.api.series.Station;
import org.nappe.engine.compare.Comparison;
import org.nappe.engine.compare.DieboldMariano;
import org.nappe.engine.compare.Friedman;
import org.nappe.engine.compare.League;
import org.nappe.engine.network.Failure;
import org.nappe.engine.scores.Metric;

/** Lays out the report of a comparison. */
public record ComparisonPage(Comparison comparison, StationLinks links, List<Failure> failed) {
    /** The report, given also what the reader of the files had to say. */
    public Page page(Intake intake) {
        League league = comparison.league();
        Station station = comparison.stations().get(0).station();
        int lead =
                comparison.contests().get(0).cards().values().iterator().next().headline();
        Failures failures = new Failures(failed);
        List<Section> sections = new ArrayList<>();
        if (!league.contests().isEmpty()) {
            sections.add(table(lead));
            if (league.places().size() > 1 && league.contests().size() > 1) {
                sections.add(Section.of(
                        "Critical-difference diagram",
                        "The mean rank across the stations; 1 is best. Variants that a bar joins cannot be told apart at 5 % (Nemenyi). "
                                + friedman(),
                        Diagram.criticalDifference(league)));
                sections.add(Section.of(
                        "The spread across stations",
                        "The median " + league.metric().id()
                                + ", the middle half of the stations, and the middle eight tenths.",
                        Diagram.spread(league)));
            }
            if (league.places().size() > 1) {
                sections.add(duels());
            }
        }
        sections.addAll(List.of(times(), stations()));
        sections.addAll(failures.sections());
        List<String> warnings = new ArrayList<>(Stream.of(failures.warnings(), comparison.warnings(), intake.warnings())
                .flatMap(List::stream)
                .toList());
        int unranked = comparison.contests().size() - league.contests().size();
        if (unranked > 0) {
            warnings.add("The ranking leaves out " + Words.count(unranked, "station") + " where a variant failed or "
                    + league.metric().id() + " is undefined.");
        }
        return new Page(
                "Comparison of " + Words.count(comparison.variants().size(), "variant"),
                (lead == 0
                                ? "Simulations of " + station.target().name()
                                : "Forecasts of " + station.target().name() + ", "
                                        + Words.lead(lead, station.grid().step()) + " ahead")
                        + ", at " + Words.count(comparison.contests().size(), "station"),
                answer(),
                warnings,
                tiles(),
                sections,
                Stream.of(
                                List.of(
                                        "At each station, all variants have the same training and test periods, and are scored on the cases that all of them predict."),
                                comparison.stations().stream()
                                                .anyMatch(data -> data.split().midRecord())
                                        ? List.of(OutcomePage.MID_RECORD)
                                        : List.<String>of(),
                                comparison.notes(),
                                intake.notices())
                        .flatMap(List::stream)
                        .toList());
    }

    private List<String> answer() {
        League league = comparison.league();
        if (league.contests().isEmpty()) {
            return List.of("Nothing could be ranked: no station has a "
                    + league.metric().id() + " of every variant. Check the test period and the origins.");
        }
        League.Place best = league.places().get(0);
        long near = league.places().stream()
                .skip(1)
                .filter(place -> place.rank() - best.rank() <= league.friedman().criticalDifference())
                .count();
        String first = "'" + best.variant() + "' ranks first, with a mean "
                + league.metric().id() + " of " + Words.cell(best.mean(league.metric())) + ".";
        return league.places().size() < 2
                ? List.of(first)
                : List.of(
                        first,
                        league.contests().size() < 2
                                ? "One station cannot show that a ranking holds elsewhere."
                                : friedman()
                                        + (near == 0
                                                ? " It is significantly ahead of every other."
                                                : " It cannot be told apart from " + Words.count(near, "other variant")
                                                        + "."));
    }

    private String friedman() {
        Friedman test = comparison.league().friedman();
        return Double.isNaN(test.probability())
                ? "The variants tie at every station."
                : "Friedman's test finds " + (test.probability() < 0.05 ? "" : "no evidence ")
                        + "that the variants differ (χ² = " + Words.cell(test.statistic()) + ", p "
                        + (test.probability() < 0.001 ? "< 0.001" : "= " + Words.value(test.probability(), 0.01))
                        + ").";
    }

    private List<Page.Tile> tiles() {
        League league = comparison.league();
        return league.places().stream()
                .filter(place -> !place.cards().isEmpty())
                .limit(3)
                .map(place -> new Page.Tile(
                        place.variant(),
                        Words.cell(place.mean(league.metric())),
                        "mean " + league.metric().id() + "; mean rank " + Words.value(place.rank(), 0.1)))
                .toList();
    }

    private Section table(int lead) {
        League league = comparison.league();
        Metric metric = league.metric();
        Metric skill = lead == 0 ? Metric.KGE : Metric.PERSISTENCE;
        int cases = league.places().get(0).cards().stream()
                .mapToInt(card -> card.headline(metric).count())
                .sum();
        return Section.of(
                "The league table",
                metric.id() + ": " + metric.meaning() + "; " + (league.isLoss() ? "lower" : "higher")
                        + " is better. Means are over " + Words.count(cases, "case") + ", and medians over "
                        + Words.count(league.contests().size(), "station") + ".",
                List.of(
                        "Variant",
                        "Mean rank",
                        "Mean " + metric.id(),
                        "Median " + metric.id(),
                        "Median " + skill.id(),
                        "Coverage",
                        "Median CRPS"),
                league.places().stream()
                        .map(place -> List.of(
                                place.variant(),
                                Words.value(place.rank(), 0.1),
                                Words.cell(place.mean(metric)),
                                Words.cell(place.quantile(metric, 0.5)),
                                Words.cell(place.quantile(skill, 0.5)),
                                Words.cell(place.mean(Metric.PICP)),
                                Words.cell(place.quantile(Metric.CRPS, 0.5))))
                        .toList());
    }

    private Section duels() {
        League league = comparison.league();
        String best = league.places().get(0).variant();
        return Section.of(
                        "Diebold-Mariano tests against " + best,
                        "The number of stations at which the squared errors at the longest lead differ at 5 %. One test in twenty does so by chance. tests.csv has every pair.",
                        List.of("Variant", "Better", "No clear difference", "Worse"),
                        league.places().stream()
                                .skip(1)
                                .map(place -> {
                                    List<DieboldMariano> clear = league.contests().stream()
                                            .map(contest -> contest.test(place.variant(), best))
                                            .<DieboldMariano>flatMap(Optional::stream)
                                            .filter(DieboldMariano::isSignificant)
                                            .toList();
                                    long better = clear.stream()
                                            .filter(test -> test.statistic() < 0)
                                            .count();
                                    return List.of(
                                            place.variant(),
                                            String.valueOf(better),
                                            String.valueOf(league.contests().size() - clear.size()),
                                            String.valueOf(clear.size() - better));
                                })
                                .toList())
                .halved();
    }

    private Section times() {
        return Section.of(
                        "Run times",
                        "Seconds of all tasks together, with validation and bands. A result from the cache counts with the time that it took.",
                        List.of("Variant", "In all", "For a station"),
                        IntStream.range(0, comparison.variants().size())
                                .mapToObj(j -> List.of(
                                        comparison.variants().get(j),
                                        Words.value(comparison.seconds().get(j), 1),
                                        Words.value(
                                                comparison.seconds().get(j)
                                                        / comparison.contests().size(),
                                                0.1)))
                                .toList())
                .halved();
    }

    private Section stations() {
        League league = comparison.league();
        List<String> shown =
                league.places().stream().map(League.Place::variant).limit(5).toList();
        return Section.linked(
                "The stations",
                "The " + league.metric().id() + " of the leading variants. Each name opens the station's page.",
                Stream.concat(Stream.of("Station"), shown.stream()).toList(),
                comparison.contests().stream()
                        .map(contest -> Stream.concat(
                                        Stream.of(contest.station()),
                                        shown.stream()
                                                .map(variant -> Optional.ofNullable(
                                                                contest.cards().get(variant))
                                                        .map(card -> Words.cell(card.headline(league.metric())
                                                                .value()))
                                                        .orElse("failed")))
                                .toList())
                        .toList(),
                links::of);
    }
}
