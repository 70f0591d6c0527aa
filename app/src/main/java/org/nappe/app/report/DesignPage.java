package org.nappe.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nappe.api.Finding;
import org.nappe.api.Finding.Curve;
import org.nappe.api.Finding.Mark;
import org.nappe.api.Finding.Plot;
import org.nappe.api.series.Role;
import org.nappe.api.series.Step;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.design.Blueprint;
import org.nappe.engine.design.Candidate;
import org.nappe.engine.design.Correlogram;
import org.nappe.engine.design.SizeCurve;
import org.nappe.engine.scores.Metric;

/** Lays out the report of a design: how the winner was found, and then its own report. */
public final class DesignPage {
    private final Blueprint blueprint;
    private final Outcome winner;
    private final Step step;

    /** The page of one design. */
    public DesignPage(Blueprint blueprint) {
        this.blueprint = blueprint;
        winner = blueprint.winner();
        step = winner.station().grid().step();
    }

    /** The report, given also what the reader of the files had to say. */
    public Page page(Intake intake) {
        Page forecast = OutcomePage.of(winner, intake);
        List<Section> sections =
                new ArrayList<>(List.of(test(), correlograms(), Section.of(autocorrelogram()), lags(), ranking()));
        blueprint.size().ifPresent(curve -> sections.add(size(curve)));
        sections.addAll(forecast.sections());
        List<Page.Tile> tiles = new ArrayList<>(List.of(new Page.Tile(
                "In validation",
                Words.value(blueprint.candidates().get(0).score(), 0.1),
                "median persistence score of " + blueprint.blocks() + " blocks")));
        outcomes()
                .filter(outcome -> !Double.isNaN(score(outcome, Metric.PERSISTENCE)))
                .forEach(outcome -> tiles.add(new Page.Tile(
                        name(outcome) + " in the test",
                        Words.value(score(outcome, Metric.PERSISTENCE), 0.1),
                        "persistence score; 1 is perfect")));
        blueprint
                .size()
                .ifPresent(
                        curve -> tiles.add(new Page.Tile("Ensemble size", String.valueOf(curve.members()), "members")));
        return new Page(
                forecast.title(),
                "Design of " + winner.method().model() + " for "
                        + winner.station().target().name() + ", "
                        + Words.lead(winner.method().lead(), step) + " ahead",
                answer(forecast),
                forecast.warnings(),
                tiles,
                sections,
                forecast.assumptions());
    }

    private List<String> answer(Page forecast) {
        String settings = blueprint.candidates().get(0).settings().entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue().replace(",", ", "))
                .collect(Collectors.joining("; "));
        String against = blueprint
                .baseline()
                .filter(linear -> !Double.isNaN(score(linear, Metric.PERSISTENCE) + score(winner, Metric.PERSISTENCE)))
                .map(linear -> " Its persistence score is " + Words.value(score(winner, Metric.PERSISTENCE), 0.1)
                        + ", and that of the linear baseline " + Words.value(score(linear, Metric.PERSISTENCE), 0.1)
                        + ".")
                .orElse("");
        return List.of(
                "The best of " + Words.count(blueprint.candidates().size(), "candidate") + " has " + settings
                        + ". 'nappe run winner.toml' runs it.",
                forecast.answer().get(1) + against);
    }

    private Section test() {
        List<Metric> metrics = List.of(Metric.PERSISTENCE, Metric.NSE, Metric.RMSE, Metric.PICP, Metric.MPI);
        return Section.of(
                "The winner beside the baseline",
                "On the test period, which played no part in the design.",
                List.of("Model", "Persistence score", "NSE", "RMSE", "Coverage", "Band width"),
                outcomes()
                        .map(outcome -> Stream.concat(
                                        Stream.of(name(outcome)),
                                        metrics.stream().map(metric -> Words.cell(score(outcome, metric))))
                                .toList())
                        .toList());
    }

    private Section correlograms() {
        String title = "Cross-correlograms";
        return blueprint.inputs().isEmpty()
                ? Section.of(new Finding.Note(title, "There are no inputs.")).halved()
                : Section.of(plot(
                        title,
                        "The correlation of the target with each input some steps earlier.",
                        blueprint.inputs()));
    }

    private Plot autocorrelogram() {
        return plot("Autocorrelogram", "The correlation of the target with its own past.", List.of(blueprint.target()));
    }

    private Plot plot(String title, String text, List<Correlogram> correlograms) {
        List<Double> lags = IntStream.range(0, blueprint.target().correlations().size())
                .asDoubleStream()
                .boxed()
                .toList();
        List<Curve> curves = new ArrayList<>();
        correlograms.forEach(
                correlogram -> curves.add(new Curve(correlogram.name(), Mark.LINE, lags, correlogram.correlations())));
        curves.add(new Curve("Forgotten", Mark.GUIDE, lags, Collections.nCopies(lags.size(), Correlogram.FORGOTTEN)));
        return new Plot(title, text, "Lag, in steps of " + step, "Correlation", curves);
    }

    private Section lags() {
        String suggestion = blueprint.inputs().stream()
                .filter(input -> input.role() == Role.RAIN)
                .max(Comparator.comparingDouble(Correlogram::strongest))
                .map(rain -> " Up to a lead of " + Words.lead(Math.max(1, rain.responseTime()), step)
                        + ", rain that has already fallen still has its main effect to come.")
                .orElse("");
        int longest = blueprint.target().correlations().size() - 1;
        return Section.of(
                "Response time and memory effect",
                "The lag of the strongest correlation, and the lag at which it falls under 0.2. They bound the windows."
                        + suggestion,
                List.of("Series", "Strongest correlation", "Response time", "Memory effect"),
                Stream.concat(blueprint.inputs().stream(), Stream.of(blueprint.target()))
                        .map(series -> List.of(
                                series.name(),
                                Words.cell(series.strongest()),
                                Words.lead(series.responseTime(), step),
                                (series.memoryEffect() == longest ? "at least " : "")
                                        + Words.lead(series.memoryEffect(), step)))
                        .toList());
    }

    private Section ranking() {
        List<String> header = new ArrayList<>(List.of("Rank", "Score"));
        header.addAll(blueprint.candidates().get(0).settings().keySet());
        List<List<String>> rows = new ArrayList<>();
        for (Candidate candidate : blueprint.candidates()) {
            String score = Double.isNaN(candidate.score()) ? "refused" : Words.value(candidate.score(), 0.01);
            rows.add(Stream.concat(
                            Stream.of(String.valueOf(rows.size() + 1), score), candidate.settings().values().stream())
                    .toList());
        }
        String stop = blueprint.stopBlock().isEmpty()
                ? ""
                : " The stop block is " + blueprint.stopBlock().replace("..", " to ") + ".";
        return Section.of(
                "The candidates, ranked",
                "Each of " + blueprint.blocks()
                        + " blocks of training years was predicted from the others, and the score is the"
                        + " median of their persistence scores. The best of many is flattered by luck." + stop,
                header,
                rows);
    }

    private Section size(SizeCurve curve) {
        List<Double> sizes = SizeCurve.SIZES.stream().map(Integer::doubleValue).toList();
        List<Double> before = List.of(sizes.get(0), (double) curve.members());
        List<Double> after = List.of((double) curve.members(), sizes.get(sizes.size() - 1));
        return Section.of(
                "Ensemble size",
                "CPC is the coverage of the members' range over its mean width, on the validation blocks. The two lines meet at "
                        + curve.members() + " members; more change little.",
                Chart.of(new Plot(
                        "",
                        "",
                        "Members",
                        "CPC",
                        List.of(
                                new Curve("CPC", Mark.POINTS, sizes, curve.cpc()),
                                new Curve(
                                        "Few members",
                                        Mark.GUIDE,
                                        before,
                                        before.stream().map(curve.steep()::at).toList()),
                                new Curve(
                                        "Many members",
                                        Mark.GUIDE,
                                        after,
                                        after.stream().map(curve.flat()::at).toList())))));
    }

    private Stream<Outcome> outcomes() {
        return Stream.concat(Stream.of(winner), blueprint.baseline().stream());
    }

    private String name(Outcome outcome) {
        return outcome.equals(winner) ? "The winner" : "The linear baseline";
    }

    private static double score(Outcome outcome, Metric metric) {
        return outcome.evidence().scorecard().headline(metric).value();
    }
}
