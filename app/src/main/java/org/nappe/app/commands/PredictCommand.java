package org.nappe.app.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.nappe.app.report.Intake;
import org.nappe.app.report.OutcomePage;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.results.ResultTables;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Forecaster;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.archive.ModelFile;
import org.nappe.engine.tasks.Workbench;
import org.nappe.tables.Dataset;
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
    private ReadFlags reading;

    @Override
    public Integer call() throws IOException {
        ResultFolder folder = new ResultFolder(run.out(), files);
        try (Workbench bench = run.workbench(Map.of(), console())) {
            Forecaster forecaster = ModelFile.read(model, bench);
            Intake intake = intake(forecaster, bench);
            String code = intake.record().code();
            String name = Objects.requireNonNullElse(reading.station(), code.isEmpty() ? forecaster.station() : code);
            double level = band.level(forecaster.evidence().scorecard().level());
            Outcome outcome = forecaster.apply(
                    name, intake.record(), level, band.threshold().or(forecaster::threshold), bench);

            Study study = new Study(spec.name(), files).put("model", model).put("station", name);
            reading.record(study);
            band.record(level, study);
            new ResultTables(List.of(outcome.results())).addEstimates(folder);
            return finish(folder, OutcomePage.of(outcome, intake), study);
        }
    }

    /** The station that the model was trained on, if the files have it. A simulation needs no target to find it. */
    private Intake intake(Forecaster forecaster, Workbench bench) {
        Dataset dataset = reading.read(files, forecaster.columns());
        String column = forecaster.columns().stream()
                .filter(name -> !dataset.holding(name).isEmpty())
                .findFirst()
                .orElse(forecaster.columns().get(0));
        Intake intake = dataset.holding(column).stream()
                .filter(record -> reading.station() == null && record.code().equals(forecaster.station()))
                .findFirst()
                .map(record -> reading.intake(dataset, record, column))
                .orElseGet(() -> reading.pick(dataset, column, "the model"));
        String code = intake.record().code();
        if (column.equals(forecaster.columns().get(0)) && !code.isEmpty() && !code.equals(forecaster.station())) {
            bench.warn(
                    "The model was trained on '" + forecaster.station() + "', and these data are of '" + code + "'.");
        }
        return intake;
    }
}
