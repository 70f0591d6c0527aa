package org.nappe.app.commands;

import java.io.IOException;
import java.util.List;
import org.nappe.api.Plugin;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Step;
import org.nappe.app.report.Intake;
import org.nappe.app.report.OutcomePage;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.results.ResultTables;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Analysis;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.archive.Saved;
import org.nappe.engine.batch.Batch;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.network.Stations;
import org.nappe.engine.network.Survey;
import org.nappe.engine.pooling.Attributes;
import org.nappe.engine.storage.Lazy;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Mixin;

/** What {@code forecast} and {@code simulate} share: they train a model, test it, predict with it and save it. */
abstract class TrainingCommand extends ResultCommand {
    @Mixin
    private StationFlags station;

    @Mixin
    private ModelFlags how;

    @Mixin
    private VariantFlags use;

    @Mixin
    private EstimatorFlag estimator;

    abstract boolean simulates();

    /** The lead in steps, or 0 for a simulation. */
    abstract int lead(Step step);

    @Override
    public Integer call() throws IOException {
        ResultFolder folder = new ResultFolder(run.out(), station.files());
        try (Workbench bench = run.workbench(how.options(), console())) {
            Network network = station.readAll();
            Attributes table = use.attributes(use.pools(), bench);
            return network.isNetwork() || use.pools() || run.spark().isPresent()
                    ? Batches.with(run, bench, console(), batch -> many(network, table, folder, batch, bench))
                    : one(network.first(), folder, bench);
        }
    }

    private int one(Intake intake, ResultFolder folder, Workbench bench) throws IOException {
        Prepared prepared = station.prepare(intake, simulates());
        Method method = method(prepared.station().grid().step(), bench);
        List<Outcome> outcomes = Analysis.all(prepared, method, bench);
        Study study = record(
                method,
                station.study(spec.name(), prepared),
                outcomes.stream()
                        .flatMap(outcome -> outcome.forecaster().plugins().stream())
                        .toList(),
                bench);
        ResultTables tables =
                ResultTables.of(outcomes.stream().map(Outcome::results).toList());
        tables.addEstimates(folder);
        tables.addTest(folder);
        addModel(folder, Saved.of(outcomes.get(0).forecaster()), study, intake.files(), bench);
        return finish(folder, OutcomePage.of(outcomes, intake), study);
    }

    private int many(Network network, Attributes table, ResultFolder folder, Batch batch, Workbench bench)
            throws IOException {
        Stations stations = station.prepare(network, simulates(), use.pools(), bench);
        Method method = method(stations.step(), bench);
        Survey survey = Survey.train(stations, method, table, batch, bench);
        Study study = record(
                method,
                station.study(spec.name(), network, stations),
                bench.catalog().find(Trainer.class, method.model()).stream().toList(),
                bench);
        ResultTables tables = new ResultTables(Lazy.map(
                survey.outcomes(), each -> each.stream().map(Outcome::results).toList()));
        tables.addEstimates(folder);
        tables.addTest(folder);
        addModel(folder, survey.saved(), study, network.first().files(), bench);
        return finish(folder, survey, network, study, bench);
    }

    private Method method(Step step, Workbench bench) {
        return use.apply(how.method(use.usualModel(), estimator.ids(), lead(step)), bench.catalog());
    }

    private Study record(Method method, Study study, List<? extends Plugin> plugins, Workbench bench) {
        return use.record(how.record(method, study))
                .put("seed", run.seed())
                .options(bench.options().with(method.variant().options()).resolved(plugins));
    }
}
