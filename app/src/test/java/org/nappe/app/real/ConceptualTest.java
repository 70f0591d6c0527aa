package org.nappe.app.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nappe.app.Run;

/** The conceptual models, sensitivity and outlooks on real data. */
@Tag("slow")
class ConceptualTest {
    @TempDir
    Path folder;

    @Test
    void gr4jSimulatesTheOdet() {
        Run.ok(
                "simulate",
                Run.real("rivers/odet.csv"),
                "--target flow_mm --model gr4j --test-from 2014-01-01 --out",
                folder);
        assertThat(Run.score(folder, "nse", 0)).isGreaterThanOrEqualTo(0.85);
    }

    @ParameterizedTest
    @CsvSource({"germany, 2017-01-01, 0.72", "netherlands, 2016-01-01, 0.70"})
    void theTransferFunctionSimulatesTheChallenge(String well, String from, double nse) {
        Path data = Run.real("challenge/" + well);
        Run.ok(
                "simulate",
                data.resolve("heads.csv"),
                data.resolve("weather.csv"),
                "--target head --model transfer-function --test-from",
                from,
                "--out",
                folder);
        assertThat(Run.score(folder, "nse", 0)).isGreaterThanOrEqualTo(nse);
    }

    @Test
    void theTenWetlandParametersAreRankedAndMsosmMatchesItsSurrogate() {
        Run.ok(
                "sensitivity",
                Run.real("rivers/odet.csv"),
                "--target flow_mm --rain precip_mm --pet pet_mm --temperature temp_c --model wetland --spread 0.25 --out",
                folder);
        assertThat(values("indices.csv", "method", "sobol-total", "index")).hasSize(10);
        assertThat(values("exceedance.csv", "method", "msosm", "probability"))
                .containsExactly(
                        values("exceedance.csv", "method", "monte-carlo-surrogate", "probability"), within(0.01));
    }

    @Test
    void theOutlookBeatsPersistenceAndClimatologyThroughADrought() {
        Path data = Run.real("challenge/netherlands");
        Run.ok(
                "outlook",
                data.resolve("heads.csv"),
                data.resolve("weather.csv"),
                "--target head --lead 90d --test-from 2016-01-01 --out",
                folder);
        assertThat(Run.score(folder, "persistence", 21)).isPositive();
        // Each of the outlook, climatology and persistence has 90 leads.
        double[] crps = values("scores.csv", "metric", "crps", "value");
        assertThat(crps[89]).isLessThan(crps[179]);
    }

    private double[] values(String file, String key, String wanted, String column) {
        return Run.table(folder.resolve(file)).stream()
                .filter(row -> row.getField(key).equals(wanted))
                .mapToDouble(row -> Run.number(row, column))
                .toArray();
    }
}
