package org.nappe.app.commands;

import org.nappe.api.series.Step;
import org.nappe.engine.analysis.Lead;
import picocli.CommandLine.Option;

/** The flag that says how far ahead to forecast. */
final class LeadFlag {
    @Option(
            names = "--lead",
            order = -2,
            required = true,
            paramLabel = "N",
            description = "How far ahead: a number of steps, or a duration such as 21d.")
    private String lead = "";

    int steps(Step step) {
        return Lead.parse(lead).steps(step);
    }
}
