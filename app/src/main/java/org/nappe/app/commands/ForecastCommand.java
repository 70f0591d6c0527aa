package org.nappe.app.commands;

import org.nappe.api.series.Step;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "forecast",
        description = "Predicts each step up to the lead, from the past of the target and the inputs.",
        footer = "%nExample:%n  nappe forecast heads.csv weather.csv --target head --lead 21d --below 374.2 --out out")
final class ForecastCommand extends TrainingCommand {
    @Mixin
    private LeadFlag lead;

    @Override
    boolean simulates() {
        return false;
    }

    @Override
    int lead(Step step) {
        return lead.steps(step);
    }
}
