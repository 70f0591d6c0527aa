package org.nappe.app.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nappe.app.Run;

/** The neural methods on real wells. */
@Tag("slow")
class NeuralTest {
    @TempDir
    Path folder;

    @Test
    void aDesignForecastsTheDriestYears() {
        Run.ok(
                "design",
                Run.real("gauges/beauce.csv"),
                "--target level_m --step dekad --lead 2 --test-from 2011-01-01 --test-to 2013-12-31 --out",
                folder);
        assertThat(Run.score(folder, "persistence", 2)).isGreaterThanOrEqualTo(0.55);
    }

    @ParameterizedTest
    @CsvSource({"germany, 2017-01-01, 0.75", "netherlands, 2016-01-01, 0.80"})
    void anLstmSimulatesTheTestYears(String well, String from, double nse) {
        Path data = Run.real("challenge/" + well);
        Run.ok(
                "simulate",
                data.resolve("heads.csv"),
                data.resolve("weather.csv"),
                "--target head --model lstm --test-from",
                from,
                "--out",
                folder);
        assertThat(Run.score(folder, "nse", 0)).isGreaterThanOrEqualTo(nse);
    }
}
