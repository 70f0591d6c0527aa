package org.nappe.app.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nappe.api.series.Role;
import org.nappe.api.series.Station;
import org.nappe.api.series.Step;
import org.nappe.app.report.Intake;
import org.nappe.app.report.RiskPage;
import org.nappe.app.results.Cells;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.study.Study;
import org.nappe.engine.data.Preparation;
import org.nappe.engine.risk.FlowBand;
import org.nappe.engine.risk.Risk;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "risk",
        description = "Gives the odds of tomorrow's rise, from past days of similar flow.",
        footer = "%nExample:%n  nappe risk river.csv --target flow --flow 10000..11000 --rise 5000,10000 --out out")
final class RiskCommand extends ResultCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The gauge's files.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--target", order = -3, required = true, paramLabel = "COL", description = "The column of flows.")
    private String target = "";

    @Option(
            names = "--flow",
            paramLabel = "LOW..HIGH",
            description = "The band of today's flow, without its upper end. Default: around the last observation.")
    private @Nullable String flow;

    @Option(
            names = "--rise",
            paramLabel = "SIZE,...",
            split = ",",
            description = "The rises to give odds for. Default: some of those seen.")
    private List<Double> rises = new ArrayList<>();

    @Option(names = "--from", paramLabel = "DATE", description = "The first day to use.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day to use.")
    private @Nullable LocalDate to;

    @Option(
            names = "--step",
            paramLabel = "STEP",
            description = "The time in which the rise comes. Default: the target's usual step.")
    private @Nullable Step step;

    @Mixin
    private ReadFlags reading;

    @Override
    public Integer call() throws IOException {
        rises.forEach(rise -> Values.require(rise > 0, "--rise", rise, "sizes above zero"));
        ResultFolder folder = new ResultFolder(run.out(), files);
        try (Workbench bench = run.workbench(Map.of(), console())) {
            FlowBand band = flow == null ? null : FlowBand.parse(flow);
            Intake intake = reading.pick(reading.read(files, List.of(target)), target, "--target");
            Station station = Preparation.alone(intake.record(), reading.station(), target, Role.FLOW, step);
            Risk risk = Risk.of(station, from, to, band, rises, bench.catalog());
            folder.addTable("risk.csv", csv -> {
                csv.writeRecord("model", "rise", "probability");
                risk.models()
                        .forEach((id, model) -> risk.sizes()
                                .forEach(size -> csv.writeRecord(
                                        id, Cells.exact(size), Cells.probability(model.exceedance(size)))));
                risk.sizes()
                        .forEach(size -> csv.writeRecord(
                                "observed",
                                Cells.exact(size),
                                Cells.probability(risk.observed(size).share())));
            });
            Study study = new Study(spec.name(), files)
                    .put("station", station.name())
                    .put("target", target)
                    .put("step", station.grid().step())
                    .put("flow", flow)
                    .put("rise", risk.sizes())
                    .put("from", from)
                    .put("to", to);
            reading.record(study);
            return finish(folder, new RiskPage(risk).page(intake), study);
        }
    }
}
