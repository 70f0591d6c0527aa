package org.nappe.app.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nappe.api.uncertainty.DistributionFit;
import org.nappe.api.uncertainty.Mixture;
import org.nappe.app.report.FitPage;
import org.nappe.app.results.Cells;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.study.Study;
import org.nappe.engine.fitting.FamilyFit;
import org.nappe.engine.fitting.Fits;
import org.nappe.engine.tasks.Workbench;
import org.nappe.tables.Dataset;
import org.nappe.tables.PlainTable;
import org.nappe.tables.Readings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fits distributions and mixtures to a column, and ranks them.",
        footer = "%nExample:%n  nappe fit heads.csv --column head --components bic --out out")
final class FitCommand extends ResultCommand {
    private static final List<Integer> TRIED_BY_BIC = List.of(1, 2, 3, 4, 5);

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The station's files, or one table without dates.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--column", order = -3, required = true, paramLabel = "COL", description = "The column of values.")
    private String column = "";

    @Option(names = "--family", paramLabel = "ID,...", split = ",", description = "Default: all that are installed.")
    private List<String> families = new ArrayList<>();

    @Option(
            names = "--components",
            paramLabel = "K",
            description = "From 1 to 20, or bic to choose up to 5. Default: 3.")
    private String components = "3";

    @Mixin
    private ReadFlags reading;

    @Override
    public Integer call() throws IOException {
        Values.require(
                components.matches("bic|[1-9]|1\\d|20"), "--components", components, "a number from 1 to 20, or bic");
        ResultFolder folder = new ResultFolder(run.out(), files);
        try (Workbench bench = run.workbench(Map.of(), console())) {
            List<DistributionFit> chosen = families.isEmpty()
                    ? bench.catalog().all(DistributionFit.class)
                    : families.stream()
                            .distinct()
                            .map(id -> bench.catalog().require(DistributionFit.class, id))
                            .toList();
            List<String> notices = new ArrayList<>();
            List<String> warnings = new ArrayList<>();
            Fits fits = Fits.of(
                    column,
                    values(notices, warnings),
                    chosen,
                    components.equals("bic") ? TRIED_BY_BIC : List.of(Integer.valueOf(components)),
                    bench);
            addTable(folder, fits);
            Study study = new Study(spec.name(), files)
                    .put("column", column)
                    .put("station", reading.station())
                    .put("family", chosen.stream().map(DistributionFit::id).toList())
                    .put("components", components);
            reading.record(study);
            return finish(folder, new FitPage(fits).page(notices, warnings), study);
        }
    }

    private double[] values(List<String> notices, List<String> warnings) {
        Optional<PlainTable> undated = files.size() == 1 ? reading.undated(files.get(0), column) : Optional.empty();
        if (undated.isPresent()) {
            return Arrays.stream(undated.get().numbers(column))
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
        }
        Dataset dataset = reading.read(files, List.of(column));
        notices.addAll(dataset.notices());
        warnings.addAll(dataset.warnings());
        Readings readings =
                dataset.choose(reading.station(), column, "--column").require(column, "--column");
        return IntStream.range(0, readings.size()).mapToDouble(readings::value).toArray();
    }

    private static void addTable(ResultFolder folder, Fits fits) {
        folder.addTable("fit.csv", csv -> {
            csv.writeRecord("family", "component", "weight", "location", "scale", "shape", "log_likelihood");
            for (FamilyFit fit : fits.ranked()) {
                int number = 0;
                for (Mixture.Component part : fit.mixture().components()) {
                    csv.writeRecord(
                            fit.family(),
                            String.valueOf(++number),
                            Cells.number(part.weight()),
                            Cells.number(part.density().location()),
                            Cells.number(part.density().scale()),
                            Cells.number(part.density().shape()),
                            Cells.number(fit.logLikelihood()));
                }
            }
        });
    }
}
