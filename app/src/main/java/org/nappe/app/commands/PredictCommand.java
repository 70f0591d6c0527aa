package org.nappe.app.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.nappe.api.InputException;
import org.nappe.app.report.Intake;
import org.nappe.app.report.OutcomePage;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.results.ResultTables;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Forecaster;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.archive.ModelFile;
import org.nappe.engine.archive.Saved;
import org.nappe.engine.data.Preparation;
import org.nappe.engine.network.Survey;
import org.nappe.engine.scores.Threshold;
import org.nappe.engine.storage.Lazy;
import org.nappe.engine.tasks.Workbench;
import org.nappe.tables.StationRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "predict",
        description = "Applies a saved model to newer data, without training.",
        footer = "%nExample:%n  nappe predict out/model.nappe heads.csv weather.csv --out today")
final class PredictCommand extends ResultCommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "The model.nappe of a forecast or a simulation.")
    private Path model = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Files with the columns trained on.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private BandFlags band;

    @Mixin
    private AttributeFlags attributes;

    @Mixin
    private ReadFlags reading;

    @Override
    public Integer call() throws IOException {
        ResultFolder folder = new ResultFolder(run.out(), files);
        try (Workbench bench = run.workbench(Map.of(), console())) {
            Saved saved = ModelFile.read(model, bench);
            Forecaster first = saved.forecasters().get(0);
            List<String> columns = saved.forecasters().stream()
                    .flatMap(forecaster -> forecaster.columns().stream())
                    .distinct()
                    .toList();
            // A simulation needs no target, so its stations are found by any column that it reads.
            Network network = reading.readAll(files, columns, columns, "the model");
            double level = band.level(first.evidence().scorecard().level());
            Optional<Threshold> threshold = band.threshold().or(first::threshold);
            Study study = attributes.record(
                    new Study(spec.name(), files).put("model", model).put("station", reading.station()));
            reading.record(study);
            band.record(level, study);
            if (saved.isNetwork()) {
                List<StationRecord> records = network.records().stream()
                        .map(record -> new StationRecord(
                                Objects.requireNonNullElse(
                                        reading.station(),
                                        Preparation.nameOf(
                                                record, record.variables().get(0))),
                                record.variables()))
                        .toList();
                Survey survey = Survey.apply(
                        saved, records, attributes.read(saved.pooled().isPresent(), bench), level, threshold, bench);
                new ResultTables(Lazy.map(
                                survey.outcomes(), each -> List.of(each.get(0).results())))
                        .addEstimates(folder);
                return network.isNetwork()
                        ? finish(folder, survey, network, study, bench)
                        : finish(folder, OutcomePage.of(survey.outcomes().get(0), network.first()), study);
            }
            Intake intake = own(first, network, bench);
            String code = intake.record().code();
            String name = Objects.requireNonNullElse(reading.station(), code.isEmpty() ? first.station() : code);
            Outcome outcome = first.apply(name, intake.record(), level, threshold, bench);
            ResultTables.of(List.of(outcome.results())).addEstimates(folder);
            return finish(folder, OutcomePage.of(outcome, intake), study.put("station", name));
        }
    }

    /** The station that a model of one was trained on, or else the only one that there is. */
    private static Intake own(Forecaster forecaster, Network network, Workbench bench) {
        Intake intake = network.intakes().stream()
                .filter(one -> !network.isNetwork() || one.record().code().equals(forecaster.station()))
                .findFirst()
                .orElseThrow(() -> new InputException("The model is of '" + forecaster.station()
                        + "', which is not among these stations. Choose one with --station."));
        String code = intake.record().code();
        if (intake.record().find(forecaster.columns().get(0)).isPresent()
                && !code.isEmpty()
                && !code.equals(forecaster.station())) {
            bench.warn(
                    "The model was trained on '" + forecaster.station() + "', and these data are of '" + code + "'.");
        }
        return intake;
    }
}
