package org.nappe.app.report;

import java.util.ArrayList;
import java.util.List;
import org.nappe.engine.network.Failure;

/** Shows the stations that failed. */
record Failures(List<Failure> all) {
    private static final int NAMED = 3;
    private static final int SHOWN = 200;

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(all.stream()
                .limit(NAMED)
                .map(failure -> failure.station()
                        + (failure.model().isEmpty() ? " is left out. " : " has no result of " + failure.model() + ". ")
                        + failure.reason())
                .toList());
        if (all.size() > NAMED) {
            warnings.add("There are " + Words.count(all.size(), "failure")
                    + " in all. failures.csv gives the reason for each.");
        }
        return warnings;
    }

    List<Section> sections() {
        return all.isEmpty()
                ? List.of()
                : List.of(Section.of(
                        "What failed",
                        "Nothing else was stopped by these. failures.csv has them all.",
                        List.of("Station, model and reason"),
                        all.stream()
                                .limit(SHOWN)
                                .map(failure -> List.of(
                                        failure.station() + (failure.model().isEmpty() ? "" : ", " + failure.model())
                                                + ": " + failure.reason()))
                                .toList()));
    }
}
