package org.nappe.engine;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nappe.api.Finding;
import org.nappe.api.InputException;
import org.nappe.api.series.TimeGrid;
import org.nappe.api.uncertainty.Distribution;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.archive.ModelFile;
import org.nappe.engine.archive.Provenance;
import org.nappe.engine.archive.Saved;
import org.nappe.engine.checks.Flaw;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.scores.Metric;
import org.nappe.engine.storage.Folders;

/** A forecast or a simulation, with its test. A result is immutable. */
public final class Result {
    private final Outcome outcome;
    private final Saved saved;
    private final Provenance provenance;
    private final Catalog catalog;

    Result(Outcome outcome, Saved saved, Provenance provenance, Catalog catalog) {
        this.outcome = outcome;
        this.saved = saved;
        this.provenance = provenance;
        this.catalog = catalog;
    }

    /** Each step after the last observation, or each date of a simulation. */
    public List<Row> rows() {
        return outcome.estimates().stream()
                .map(estimate -> new Row(estimate, outcome.station().grid()))
                .toList();
    }

    /**
     * The predictions of the test period, by a model that never saw it. There are none if a saved model was applied.
     */
    public List<Row> hindcast() {
        return outcome.hindcast().stream()
                .map(estimate -> new Row(estimate, outcome.station().grid()))
                .toList();
    }

    /**
     * A score of the test, by its name in scores.csv, at a lead in steps or at 0 for a simulation. It is NaN if it is
     * undefined.
     */
    public double score(String metric, int lead) {
        return outcome.evidence()
                .scorecard()
                .at(
                        Metric.withId(metric)
                                .orElseThrow(() -> new InputException("There is no score '" + metric + "'. Use one of: "
                                        + Arrays.stream(Metric.values())
                                                .map(Metric::id)
                                                .collect(Collectors.joining(", "))
                                        + ".")),
                        lead)
                .value();
    }

    /** What a user should know before trusting the result. */
    public List<String> warnings() {
        return Stream.of(
                        outcome.novelty().stream(),
                        outcome.warnings().stream(),
                        outcome.flaws().stream().map(Flaw::sentence))
                .flatMap(some -> some)
                .toList();
    }

    /** What was assumed about the data. */
    public List<String> notes() {
        return outcome.notes();
    }

    /** What the plugins have to show of their fits. */
    public List<Finding> findings() {
        return outcome.findings();
    }

    /** Writes the model file, which {@link Nappe#predict} and the command line read. */
    public void save(Path file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ModelFile.write(saved, provenance, catalog, bytes);
        Folders.write(file, bytes.toByteArray());
    }

    /** One prediction with its uncertainty. */
    public static final class Row {
        private final Estimate estimate;
        private final TimeGrid grid;

        private Row(Estimate estimate, TimeGrid grid) {
            this.estimate = estimate;
            this.grid = grid;
        }

        /** The date that it was predicted from. */
        public LocalDateTime origin() {
            return grid.time(estimate.origin());
        }

        /** The date that it is for. */
        public LocalDateTime date() {
            return grid.time(estimate.period());
        }

        /** The steps between the two: 0 in a simulation. */
        public int lead() {
            return estimate.lead();
        }

        /** The best guess. */
        public double predicted() {
            return estimate.predicted();
        }

        /** The band's lower end. */
        public double lower() {
            return estimate.lower();
        }

        /** The band's upper end. */
        public double upper() {
            return estimate.upper();
        }

        /** The outcome, or NaN. */
        public double observed() {
            return estimate.observed();
        }

        /** The whole distribution, for other quantiles and for the odds of any threshold. */
        public Distribution distribution() {
            return estimate.distribution();
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "%s %.6g (%.6g to %.6g)",
                    grid.step().days() < 1 ? date() : date().toLocalDate(),
                    predicted(),
                    lower(),
                    upper());
        }
    }
}
