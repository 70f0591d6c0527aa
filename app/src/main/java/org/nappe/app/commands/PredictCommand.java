package org.nappe.app.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nappe.app.report.OutcomePage;
import org.nappe.app.results.OutcomeTables;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Forecaster;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.archive.ModelFile;
import org.nappe.engine.tasks.Workbench;
import org.nappe.tables.Dataset;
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
    private ReadFlags reading;

    @Override
    public Integer call() throws IOException {
        ResultFolder folder = new ResultFolder(run.out(), files);
        try (Workbench bench = run.workbench(Map.of(), console())) {
            Forecaster forecaster = ModelFile.read(model, bench);
            Dataset dataset = reading.read(files);
            StationRecord record = reading.pick(dataset);
            String name = reading.station() == null ? forecaster.station() : reading.station();
            double level = band.level(forecaster.evidence().scorecard().level());
            Outcome outcome =
                    forecaster.apply(name, record, level, band.threshold().or(forecaster::threshold), bench);

            Study study = new Study(spec.name(), files).put("model", model).put("station", name);
            band.record(level, study);
            new OutcomeTables(outcome).addEstimates(folder);
            return finish(folder, OutcomePage.of(outcome, dataset.notices()), study);
        }
    }
}
