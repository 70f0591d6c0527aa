package org.nappe.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nappe.app.Run;

/** The river and the network. ForecastTest runs the well, and SensitivityTest the simulator. */
class ExamplesTest {
    @TempDir
    Path folder;

    @Test
    void theRiverIsForecastBetterThanByNoChange() {
        Run.ok("run", Run.ROOT.resolve("examples/river/study.toml"), "--out", folder);

        assertThat(Run.score(folder, "persistence", 1)).isGreaterThan(0.7);
    }

    @Test
    void wellsOfThreeSpeedsAreBestForecastEachByItself() {
        Run.ok("run", Run.ROOT.resolve("examples/network/study.toml"), "--out", folder);

        assertThat(Run.table(folder.resolve("ranks.csv")))
                .extracting(row -> row.getField("model"))
                .hasSize(5)
                .endsWith("persistence")
                .first()
                .asString()
                .startsWith("linear/local");
    }
}
