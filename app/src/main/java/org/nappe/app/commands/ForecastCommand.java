package org.nappe.app.commands;

import org.nappe.api.series.Step;
import org.nappe.engine.analysis.Lead;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        description = "Predicts each step up to the lead, from the past of the target and the inputs.",
        footer = "%nExample:%n  nappe forecast heads.csv weather.csv --target head --lead 21d --below 374.2 --out out")
final class ForecastCommand extends TrainingCommand {
    @Option(
            names = "--lead",
            order = -2,
            required = true,
            paramLabel = "N",
            description = "How far ahead: a number of steps, or a duration such as 21d.")
    private String lead = "";

    @Override
    boolean simulates() {
        return false;
    }

    @Override
    int lead(Step step) {
        return Lead.parse(lead).steps(step);
    }
}
