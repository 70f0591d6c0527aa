package org.nappe.app.commands;

import java.io.IOException;
import java.util.List;
import org.nappe.api.series.Step;
import org.nappe.app.report.Intake;
import org.nappe.app.report.OutcomePage;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.results.ResultTables;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Analysis;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Mixin;

/** What {@code forecast} and {@code simulate} share: they train a model, test it, predict with it and save it. */
abstract class TrainingCommand extends ResultCommand {
    @Mixin
    private StationFlags station;

    @Mixin
    private ModelFlags how;

    @Mixin
    private EstimatorFlag estimator;

    abstract boolean simulates();

    /** The lead in steps, or 0 for a simulation. */
    abstract int lead(Step step);

    @Override
    public Integer call() throws IOException {
        ResultFolder folder = new ResultFolder(run.out(), station.files());
        try (Workbench bench = run.workbench(how.options(), console())) {
            Intake intake = station.read();
            Prepared prepared = station.prepare(intake, simulates());
            Method method = how.method(
                    Catalog.AUTO,
                    estimator.ids(),
                    lead(prepared.station().grid().step()));
            List<Outcome> outcomes = Analysis.all(prepared, method, bench);

            Study study = how.record(method, station.study(spec.name(), prepared))
                    .put("seed", run.seed())
                    .options(bench.options()
                            .resolved(outcomes.stream()
                                    .flatMap(outcome -> outcome.forecaster().plugins().stream())
                                    .toList()));
            ResultTables tables =
                    new ResultTables(outcomes.stream().map(Outcome::results).toList());
            tables.addEstimates(folder);
            tables.addTest(folder);
            addModel(folder, outcomes.get(0).forecaster(), study, intake.files());
            return finish(folder, OutcomePage.of(outcomes, intake), study);
        }
    }
}
