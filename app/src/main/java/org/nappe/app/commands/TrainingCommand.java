package org.nappe.app.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nappe.api.series.Step;
import org.nappe.app.report.Intake;
import org.nappe.app.report.OutcomePage;
import org.nappe.app.results.OutcomeTables;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Analysis;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.archive.ModelFile;
import org.nappe.engine.archive.Provenance;
import org.nappe.engine.data.Preparation;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.tasks.Workbench;
import org.nappe.tables.StationRecord;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code forecast} and {@code simulate} share: they train a model, test it, predict with it and save it. */
abstract class TrainingCommand extends ResultCommand {
    private static final double DEFAULT_LEVEL = 0.9;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "The station's files, which are joined on their dates, or a network.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--target", order = -3, required = true, paramLabel = "COL", description = "The column to predict.")
    private String target = "";

    @Option(names = "--model", paramLabel = "ID", description = "Default: auto, which blends the installed models.")
    private String model = "auto";

    @Option(names = "--uncertainty", paramLabel = "ID", description = "How the band is made. Default: conformal.")
    private String uncertainty = "conformal";

    @Option(names = "--set", paramLabel = "ID.OPTION=VALUE", description = "A plugin's option. See 'nappe plugins'.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Mixin
    private BandFlags band;

    @Mixin
    private DataFlags data;

    @Mixin
    private ReadFlags reading;

    abstract boolean simulates();

    /** The lead in steps, or 0 for a simulation. */
    abstract int lead(Step step);

    @Override
    public Integer call() throws IOException {
        ResultFolder folder = new ResultFolder(run.out(), files);
        try (Workbench bench = run.workbench(options, console())) {
            Intake intake = reading.pick(reading.read(files, data.named(target)), target, "--target");
            StationRecord record = intake.record();
            Prepared prepared = Preparation.of(record, data.choices(reading.station(), target, record), simulates());
            int lead = lead(prepared.station().grid().step());
            Method method = new Method(model, uncertainty, lead, band.level(DEFAULT_LEVEL), band.threshold());
            Outcome outcome = Analysis.run(prepared, method, bench);

            Study study = new Study(spec.name(), files);
            reading.record(study);
            DataFlags.record(prepared.resolved(), study);
            study.put("lead", simulates() ? null : lead).put("model", model).put("uncertainty", uncertainty);
            band.record(method.level(), study);
            study.put("seed", run.seed())
                    .options(bench.options().resolved(outcome.forecaster().plugins()));
            Provenance provenance = new Provenance(
                    NappeCommand.version(),
                    run.seed(),
                    study.settings(),
                    intake.files().stream().map(Provenance.Input::of).toList());

            OutcomeTables tables = new OutcomeTables(outcome);
            tables.addEstimates(folder);
            tables.addTest(folder);
            folder.add("model.nappe", out -> ModelFile.write(outcome.forecaster(), provenance, out));
            return finish(folder, OutcomePage.of(outcome, intake), study);
        }
    }
}
