package org.nappe.app.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nappe.app.report.Intake;
import org.nappe.app.study.Study;
import org.nappe.engine.data.Preparation;
import org.nappe.engine.data.Prepared;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which station is analysed, and how its files are read and used. */
final class StationFlags {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "The station's files, which are joined on their dates, or a network.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--target", order = -3, required = true, paramLabel = "COL", description = "The column to predict.")
    private String target = "";

    @Mixin
    private DataFlags data;

    @Mixin
    private ReadFlags reading;

    List<Path> files() {
        return files;
    }

    Intake read() {
        return reading.pick(reading.read(files, data.named(target)), target, "--target");
    }

    Prepared prepare(Intake intake, boolean simulation) {
        return Preparation.of(intake.record(), data.choices(reading.station(), target, intake.record()), simulation);
    }

    /** A study that prepares the same station again. */
    Study study(String command, Prepared prepared) {
        Study study = new Study(command, files);
        reading.record(study);
        DataFlags.record(prepared.resolved(), study);
        return study;
    }
}
