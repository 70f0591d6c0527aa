package org.nappe.app.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that says how the band is made. */
final class EstimatorFlag {
    @Option(
            names = "--uncertainty",
            paramLabel = "ID,...",
            split = ",",
            description = "How the band is made. Several are compared on one training. Default: conformal.")
    private List<String> ids = new ArrayList<>();

    String ids() {
        return ids.isEmpty() ? "conformal" : String.join(",", ids);
    }
}
