package org.nappe.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nappe.app.Run;

class OutlookTest {
    private static final String FLAGS =
            "--target head_m --step 7d --lead 12 --model transfer-function --below 42 --test-from 2021-01-01";

    @TempDir
    Path folder;

    @Test
    void aFanWidensHoldsAndFallsWithLessRain() throws IOException {
        Run.ok("outlook", Run.HEADS, Run.WEATHER, FLAGS, "--out", folder);
        Run.ok("outlook", Run.HEADS, Run.WEATHER, FLAGS, "--what-if rain=0.3 --out", folder.resolve("dry"));
        List<NamedCsvRecord> fan = Run.table(folder.resolve("outlook.csv"));
        NamedCsvRecord dry = Run.table(folder.resolve("dry/outlook.csv")).get(11);

        assertThat(fan)
                .hasSize(12)
                .isSortedAccordingTo(Comparator.comparingDouble(row -> Run.number(row, "probability")))
                .allSatisfy(row -> assertThat(Stream.of("q05", "q25", "q50", "q75", "q95")
                                .map(column -> Run.number(row, column))
                                .toList())
                        .isSorted());
        assertThat(Run.number(dry, "q50")).isLessThan(Run.number(fan.get(11), "q50"));
        assertThat(Run.number(dry, "sgi")).isLessThanOrEqualTo(Run.number(fan.get(11), "sgi"));
        assertThat(Run.score(folder, "picp", 12)).isBetween(0.78, 0.98);
        assertThat(Run.score(folder, "persistence", 12)).isPositive();
        assertThat(folder.resolve("dry/scores.csv")).hasSameTextualContentAs(folder.resolve("scores.csv"));
    }

    @Test
    void theHindcastKnowsNoLaterWeather() throws IOException {
        Path flooded = Files.write(
                folder.resolve("weather.csv"),
                Files.readAllLines(Run.WEATHER).stream()
                        .map(line -> line.matches("202[34].*") ? line.replaceFirst(",", ",1") : line)
                        .toList());
        String flags = FLAGS.replace("transfer-function", "linear");
        Run.ok("outlook", Run.HEADS, Run.WEATHER, flags, "--out", folder.resolve("a"));
        Run.ok("outlook", Run.HEADS, flooded, flags, "--out", folder.resolve("b"));
        assertThat(madeBefore2023("b")).isNotEmpty().isEqualTo(madeBefore2023("a"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulate --uncertainty mfosm",
                "simulate --uncertainty glue --set glue.samples=60",
                "forecast --lead 3"
            })
    void aConceptualModelIsSavedWithItsBand(String command) throws IOException {
        Run run = Run.ok(
                command,
                Run.HEADS,
                Run.WEATHER,
                "--target head_m --step month --model transfer-function --seed 5 --out",
                folder);
        Run.ok("predict", folder.resolve("model.nappe"), Run.HEADS, Run.WEATHER, "--out", folder.resolve("again"));
        boolean simulates = command.startsWith("simulate");
        assertThat(run.err().contains("only the uncertainty of the parameters")).isEqualTo(simulates);
        assertThat(Run.table(folder.resolve(simulates ? "again/simulation.csv" : "again/forecast.csv")))
                .isNotEmpty()
                .allMatch(row -> Run.number(row, "lower") < Run.number(row, "upper"));
    }

    private List<List<String>> madeBefore2023(String results) {
        return Run.table(folder.resolve(results).resolve("hindcast.csv")).stream()
                .filter(row -> row.getField("origin").compareTo("2023") < 0)
                .map(NamedCsvRecord::getFields)
                .toList();
    }
}
