package org.nappe.app.commands;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nappe.app.report.DesignPage;
import org.nappe.app.report.Intake;
import org.nappe.app.results.Cells;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.results.ResultTables;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Forecaster;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.archive.Saved;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.design.Blueprint;
import org.nappe.engine.design.Candidate;
import org.nappe.engine.design.Designer;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "design",
        description =
                "Searches a model's windows, order, hidden size and ensemble size on the training years, and tests the winner.",
        footer = "%nExample:%n  nappe design well.csv --target level --step dekad --lead 2 --test driest --out out")
final class DesignCommand extends ResultCommand {
    private static final String MODEL = "mlp";
    private static final int MOST_CANDIDATES = 10_000;

    @Mixin
    private StationFlags station;

    @Mixin
    private LeadFlag lead;

    @Mixin
    private ModelFlags how;

    @Mixin
    private EstimatorFlag estimator;

    @Option(names = "--candidates", paramLabel = "N", description = "The most settings to try. Default: 40.")
    private int candidates = 40;

    @Option(
            names = "--stop-block",
            paramLabel = "DATE..DATE",
            description = "The years that judge early stopping. Default: the block that the others predict best.")
    private @Nullable String stopBlock;

    @Override
    public Integer call() throws IOException {
        Values.require(
                candidates >= 1 && candidates <= MOST_CANDIDATES,
                "--candidates",
                candidates,
                "a number from 1 to " + MOST_CANDIDATES);
        Map<String, String> options = new TreeMap<>(how.options());
        if (stopBlock != null) {
            options.put(how.model(MODEL) + ".stop-block", stopBlock);
        }
        ResultFolder folder = new ResultFolder(run.out(), station.files());
        try (Workbench bench = run.workbench(options, console())) {
            Intake intake = station.read();
            Prepared prepared = station.prepare(intake, false);
            Method method = how.method(
                    MODEL, estimator.ids(), lead.steps(prepared.station().grid().step()));
            Blueprint blueprint = new Designer(prepared, method, bench).run(candidates);
            Forecaster forecaster = blueprint.winner().forecaster();

            Study winner = how.record(method, station.study("forecast", prepared))
                    .put("seed", run.seed())
                    .options(bench.options().with(blueprint.options()).resolved(forecaster.plugins()));
            folder.addText("winner.toml", winner.toml(run.out()));
            addRanking(folder, blueprint, method.model());
            ResultTables.of(List.of(blueprint.winner().results())).addEstimates(folder);
            ResultTables.of(Stream.concat(Stream.of(blueprint.winner()), blueprint.baseline().stream())
                            .map(Outcome::results)
                            .toList())
                    .addTest(folder);
            addModel(folder, Saved.of(forecaster), winner, intake.files(), bench);
            // An option that is written down is no longer searched, so only the user's own are.
            Study study = how.record(method, station.study(spec.name(), prepared))
                    .put("candidates", candidates)
                    .put("seed", run.seed())
                    .options(options);
            return finish(folder, new DesignPage(blueprint).page(intake), study);
        }
    }

    private static void addRanking(ResultFolder folder, Blueprint blueprint, String model) {
        folder.addTable("design.csv", csv -> {
            csv.writeRecord("rank", "score", "settings");
            int rank = 0;
            for (Candidate candidate : blueprint.candidates()) {
                csv.writeRecord(
                        String.valueOf(++rank),
                        Cells.number(candidate.score()),
                        candidate.options(model).entrySet().stream()
                                .map(Object::toString)
                                .collect(Collectors.joining(" ")));
            }
        });
    }
}
