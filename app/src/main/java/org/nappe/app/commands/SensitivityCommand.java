package org.nappe.app.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nappe.api.InputException;
import org.nappe.api.Plugin;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Role;
import org.nappe.api.uncertainty.Propagator;
import org.nappe.api.uncertainty.Propagator.Index;
import org.nappe.app.report.Assumptions;
import org.nappe.app.report.DataChecks;
import org.nappe.app.report.Intake;
import org.nappe.app.report.SensitivityPage;
import org.nappe.app.results.Cells;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.study.Study;
import org.nappe.engine.data.Preparation;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.external.Simulator;
import org.nappe.engine.sensitivity.Sensitivity;
import org.nappe.engine.sensitivity.SensitivityAnalysis;
import org.nappe.engine.sensitivity.Spreads;
import org.nappe.engine.sensitivity.Subject;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "sensitivity",
        description = "Carries the uncertainty of parameters through a model or your own simulator, and ranks them.",
        footer = "%nExample:%n  nappe sensitivity river.csv --target flow_mm --model wetland --spread 0.25 --out out")
final class SensitivityCommand extends ResultCommand {
    private static final List<String> USUAL =
            List.of("mfosm", "msosm", "monte-carlo", "monte-carlo-surrogate", "sobol");

    @Parameters(paramLabel = "FILE", arity = "0..*", description = "The station's files. A simulator needs none.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--target",
            order = -3,
            required = true,
            paramLabel = "COL",
            description = "The column to model, or the simulator's output columns with commas between.")
    private String target = "";

    @Option(
            names = "--model",
            paramLabel = "ID",
            description = "A model with physical parameters. Default: gr4j for a flow, and else transfer-function.")
    private @Nullable String model;

    @Option(
            names = "--spread",
            paramLabel = "[NAME=]SHARE",
            split = ",",
            description =
                    "The deviation of every parameter, or of one, as a share of its value. Default: the model's own.")
    private List<String> spreads = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "ID,...",
            split = ",",
            description =
                    "The propagators. Default: mfosm, msosm, monte-carlo, monte-carlo-surrogate and, for a model, sobol.")
    private List<String> methods = new ArrayList<>();

    @Option(
            names = "--date",
            paramLabel = "DATE,...",
            split = ",",
            description = "The outputs to analyse. Default: the highest and the lowest.")
    private List<String> dates = new ArrayList<>();

    @Option(names = "--set", paramLabel = "ID.OPTION=VALUE", description = "A plugin's option. See 'nappe plugins'.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Mixin
    private SimulatorFlags external;

    @Mixin
    private DataFlags data;

    @Mixin
    private ReadFlags reading;

    @Override
    public Integer call() throws IOException {
        if (external.isGiven() ? !files.isEmpty() || model != null : files.isEmpty()) {
            throw new InputException("Give a station's files and a --model, or a --simulator, and not both.");
        }
        ResultFolder folder = new ResultFolder(run.out(), files);
        Spreads asked = Spreads.parse(spreads);
        try (Workbench bench = run.workbench(options, console())) {
            List<Propagator> chosen = !methods.isEmpty()
                    ? methods.stream()
                            .distinct()
                            .map(id -> bench.catalog().require(Propagator.class, id))
                            .toList()
                    : USUAL.subList(0, external.isGiven() ? 4 : 5).stream()
                            .map(id -> bench.catalog().require(Propagator.class, id))
                            .toList();
            Study study = new Study(spec.name(), files);
            List<Plugin> plugins = new ArrayList<>(chosen);
            List<String> notes = new ArrayList<>();
            Simulator simulator = external.isGiven() ? external.simulator(List.of(target.split(",", -1)), run) : null;
            Subject subject = simulator == null ? fit(study, notes, plugins, bench) : simulator.subject();
            if (simulator != null) {
                external.record(study.put("target", target), run);
            }
            Sensitivity found = new SensitivityAnalysis(subject, asked, bench).run(chosen, dates);
            addTables(folder, found);
            study.put("spread", spreads)
                    .put("method", chosen.stream().map(Plugin::id).toList())
                    .put("date", dates)
                    .put("seed", run.seed())
                    .options(bench.options().resolved(plugins));
            return finish(
                    folder,
                    new SensitivityPage(found, target)
                            .page(simulator == null ? List.of() : simulator.failures(), notes),
                    study);
        }
    }

    private Subject fit(Study study, List<String> notes, List<Plugin> plugins, Workbench bench) {
        Intake intake = reading.pick(reading.read(files, data.named(target)), target, "--target");
        Prepared prepared =
                Preparation.of(intake.record(), data.choices(reading.station(), target, intake.record()), true);
        String id = Objects.requireNonNullElse(
                model, prepared.station().target().role() == Role.FLOW ? "gr4j" : "transfer-function");
        reading.record(study);
        DataFlags.record(prepared.resolved(), study);
        study.put("model", id);
        Stream.of(Assumptions.roles(prepared.station()), intake.notices(), prepared.notes())
                .forEach(notes::addAll);
        Stream.concat(intake.warnings().stream(), new DataChecks(prepared.flaws()).warnings().stream())
                .forEach(bench::warn);
        bench.catalog().find(Trainer.class, id).ifPresent(plugins::add);
        return Subject.of(prepared, id, bench);
    }

    private static void addTables(ResultFolder folder, Sensitivity found) {
        folder.addTable("exceedance.csv", csv -> {
            csv.writeRecord("method", "date", "threshold", "probability");
            for (Sensitivity.Output output : found.outputs()) {
                output.methods()
                        .forEach((method, curve) -> IntStream.range(
                                        0, output.thresholds().size())
                                .forEach(i -> csv.writeRecord(
                                        method,
                                        Cells.text(output.label()),
                                        Cells.number(output.thresholds().get(i)),
                                        Cells.probability(curve.exceedance().get(i)))));
            }
        });
        folder.addTable("indices.csv", csv -> {
            csv.writeRecord("method", "parameter", "index", "lower", "upper");
            found.indices().forEach(index -> csv.writeRecord(cells(index).toList()));
        });
        folder.addTable("indices-by-date.csv", csv -> {
            csv.writeRecord("date", "method", "parameter", "index", "lower", "upper");
            found.outputs()
                    .forEach(output -> output.indices()
                            .forEach(index ->
                                    csv.writeRecord(Stream.concat(Stream.of(Cells.text(output.label())), cells(index))
                                            .toList())));
        });
    }

    private static Stream<String> cells(Index index) {
        return Stream.of(
                index.method(),
                Cells.text(index.parameter()),
                Cells.number(index.value()),
                Cells.number(index.lower()),
                Cells.number(index.upper()));
    }
}
