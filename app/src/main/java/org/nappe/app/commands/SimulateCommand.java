package org.nappe.app.commands;

import org.nappe.api.series.Step;
import picocli.CommandLine.Command;

@Command(
        name = "simulate",
        description = "Predicts the target from the inputs alone, on every date that they cover.",
        footer = "%nExample:%n  nappe simulate heads.csv weather.csv --target head --test-from 2017-01-01 --out out")
final class SimulateCommand extends TrainingCommand {
    @Override
    boolean simulates() {
        return true;
    }

    @Override
    int lead(Step step) {
        return 0;
    }
}
