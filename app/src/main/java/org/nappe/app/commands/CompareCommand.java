package org.nappe.app.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nappe.api.InputException;
import org.nappe.app.report.ComparisonPage;
import org.nappe.app.report.ContestPage;
import org.nappe.app.report.StationLinks;
import org.nappe.app.results.NetworkTables;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.results.ResultTables;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Lead;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.compare.Comparer;
import org.nappe.engine.compare.Comparison;
import org.nappe.engine.compare.League;
import org.nappe.engine.compare.Schedule;
import org.nappe.engine.compare.Variants;
import org.nappe.engine.models.Variant;
import org.nappe.engine.network.Failure;
import org.nappe.engine.network.Stations;
import org.nappe.engine.pooling.Attributes;
import org.nappe.engine.pooling.Pooling;
import org.nappe.engine.scores.Metric;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = "Tests several models on the same splits and cases, at one station or at all of a network.",
        footer =
                "%nExample:%n  nappe compare wells/ --target level --model persistence,linear,forest --lead 93d --origins 10-15")
final class CompareCommand extends ResultCommand {
    @Mixin
    private StationFlags station;

    @Option(
            names = "--lead",
            order = -2,
            paramLabel = "N",
            description =
                    "How far ahead: a number of steps, or a duration such as 93d. Without it, simulations are compared.")
    private @Nullable String lead;

    @Mixin
    private ModelFlags how;

    @Option(
            names = "--variant",
            paramLabel = "NAME.KEY=VALUE",
            description =
                    "A setting of a named variant. The keys are model, pooling, strategy, weather, future-weather, transform, effort and ID.option.")
    private List<String> named = new ArrayList<>();

    @Option(
            names = "--grid",
            paramLabel = "KEY=VALUE,...",
            description = "Try every model with each value of one of those keys. May be repeated.")
    private List<String> grid = new ArrayList<>();

    @Option(
            names = "--origins",
            paramLabel = "WHEN,...",
            split = ",",
            description = "Dates, days of every year such as 10-15, or a spacing such as 30d. Default: every step.")
    private List<String> origins = new ArrayList<>();

    @Option(
            names = "--refit",
            paramLabel = "WHEN",
            description =
                    "Train again during the test: never, at each origin, or at a spacing such as 1y. Default: never.")
    private String refit = "never";

    @Option(
            names = "--leave-out",
            paramLabel = "STATION@DATE",
            description = "An origin not to forecast from. May be repeated.")
    private List<String> leftOut = new ArrayList<>();

    @Option(
            names = "--metric",
            paramLabel = "ID",
            description = "The score to rank by. Default: rmsse, or nse for simulations.")
    private @Nullable String metric;

    @Mixin
    private VariantFlags use;

    @Mixin
    private EstimatorFlag estimator;

    @Override
    public Integer call() throws IOException {
        ResultFolder folder = new ResultFolder(run.out(), station.files());
        Schedule schedule = new Schedule(origins, refit, leftOut);
        Optional<Lead> ahead = Optional.ofNullable(lead).map(Lead::parse);
        Metric ranking = League.metric(Objects.requireNonNullElse(metric, ahead.isEmpty() ? "nse" : "rmsse"));
        try (Workbench bench = run.workbench(how.options(), console())) {
            Method base =
                    use.apply(how.method(use.usualModel(), estimator.ids(), ahead.isEmpty() ? 0 : 1), bench.catalog());
            List<Variant> variants = variants(base.variant(), bench);
            boolean pooled = variants.stream().anyMatch(variant -> variant.pooling() != Pooling.LOCAL);
            Attributes table = use.attributes(pooled, bench);
            Network network = station.readAll();
            Stations stations = station.prepare(network, ahead.isEmpty(), pooled, bench);
            Method method = base.withLead(
                    ahead.map(asked -> asked.steps(stations.step())).orElse(0));
            Study study = use.record(how.record(method, station.study(spec.name(), network, stations)))
                    .put("model", how.model("").isEmpty() ? null : how.model(""))
                    .put("variant", named)
                    .put("grid", grid)
                    .put("origins", origins)
                    .put("refit", refit)
                    .put("leave-out", leftOut)
                    .put("metric", ranking.id())
                    .put("seed", run.seed())
                    .options(how.options());
            return Batches.with(
                    run,
                    bench,
                    console(),
                    batch -> write(
                            new Comparer(stations, method, schedule, batch, bench).run(variants, table, ranking),
                            network,
                            folder,
                            study));
        }
    }

    private List<Variant> variants(Variant base, Workbench bench) {
        List<String> models =
                how.model("").isEmpty() ? List.of() : List.of(how.model("").split(",", -1));
        Variants reader =
                new Variants(base.withModel(models.size() == 1 ? models.get(0) : use.usualModel()), bench.catalog());
        List<Variant> variants = Stream.concat(reader.grid(models, grid).stream(), reader.named(named).stream())
                .toList();
        if (variants.isEmpty()) {
            throw new InputException(
                    "There is nothing to compare. Give models, as in --model persistence,linear,mlp, or --variant.");
        }
        return variants;
    }

    private int write(Comparison comparison, Network network, ResultFolder folder, Study study) throws IOException {
        ResultTables tables = new ResultTables(comparison.results());
        if (lead == null) {
            tables.addEstimates(folder);
        }
        tables.addTest(folder);
        NetworkTables.addRanks(folder, comparison);
        List<Failure> failures = network.failures(comparison.failures());
        NetworkTables.addFailures(folder, failures);
        StationLinks links = new StationLinks();
        for (int i = 0; i < comparison.stations().size(); i++) {
            int index = i;
            addPage(
                    folder,
                    links.add(comparison.contests().get(i).station()),
                    () -> new ContestPage(comparison, index).page(),
                    study);
        }
        return finish(folder, new ComparisonPage(comparison, links, failures).page(network.first()), study);
    }
}
