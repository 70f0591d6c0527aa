package org.nappe.app.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nappe.app.Run;

/** Bands on real droughts. */
@Tag("slow")
class BandsTest {
    @TempDir
    Path folder;

    @Test
    void thePublishedExperimentHoldsInTheDriestYears() {
        Run.real("gauges/beauce.csv");
        Run.ok("run", Run.ROOT.resolve("examples/studies/gauges.toml"), "--out", folder);
        DoubleSummaryStatistics levels = Run.table(Run.real("gauges/beauce.csv")).stream()
                .mapToDouble(row -> Run.number(row, "level_m"))
                .summaryStatistics();
        assertThat(score("conformal", "picp")).isBetween(0.84, 0.97);
        assertThat(score("correctness", "picp")).isGreaterThanOrEqualTo(0.80);
        assertThat(List.of(score("conformal", "mpi"), score("correctness", "mpi")))
                .allMatch(width -> width < 0.1 * (levels.getMax() - levels.getMin()));
    }

    private double score(String estimator, String metric) {
        return Run.table(folder.resolve("scores.csv")).stream()
                .filter(row -> row.getField("uncertainty").equals(estimator)
                        && row.getField("metric").equals(metric)
                        && row.getField("lead").equals("2"))
                .mapToDouble(row -> Run.number(row, "value"))
                .findFirst()
                .orElseThrow();
    }
}
