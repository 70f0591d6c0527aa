package org.nappe.app.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nappe.app.Run;

class UncertaintyTest {
    @TempDir
    Path folder;

    @Test
    void comparesEstimatorsOnOneTraining() throws IOException {
        Run.ok(
                "forecast",
                Run.HEADS,
                Run.WEATHER,
                "--target head_m --step dekad --lead 2 --model mlp --set mlp.memory=false --set mlp.stop-early=true",
                "--set correctness.components=1 --uncertainty correctness,conformal,uneec,ensemble --out",
                folder);
        List<NamedCsvRecord> forecast = Run.table(folder.resolve("forecast.csv"));
        assertThat(forecast)
                .extracting(row -> row.getField("uncertainty"))
                .containsSubsequence("correctness", "conformal", "uneec", "ensemble");
        assertThat(forecast.stream().map(row -> row.getField("predicted")).distinct())
                .hasSize(2);
        Map<String, Double> counts = Run.table(folder.resolve("uncertainty.csv")).stream()
                .collect(Collectors.groupingBy(
                        row -> row.getField("trend"), Collectors.summingDouble(row -> Run.number(row, "count"))));
        assertThat(counts.get("rising") + counts.get("falling")).isPositive().isEqualTo(counts.get("all"));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("The estimators compared", "The families, ranked", "Correctness, falling", "bhattacharjee");

        Run.ok("predict", folder.resolve("model.nappe"), Run.HEADS, Run.WEATHER, "--out", folder.resolve("again"));
        assertThat(Run.table(folder.resolve("again/forecast.csv")).get(1).getField("upper"))
                .isEqualTo(forecast.get(1).getField("upper"));
    }

    @ParameterizedTest
    @CsvSource({"gauges, at least two", "correctness, only one", "'conformal,nope', Use one of"})
    void saysWhatAModelCannotFeed(String estimator, String message) {
        Run run = Run.of(
                "forecast",
                Run.HEADS,
                Run.WEATHER,
                "--target head_m --step month --lead 1 --model linear --uncertainty",
                estimator,
                "--out",
                folder);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @Test
    void fitsAnUndatedColumnAndRanksItsFamilyFirst() throws IOException {
        Stream<String> gumbel =
                IntStream.range(0, 400).mapToObj(i -> String.valueOf(50 - 8 * Math.log(-Math.log((i + 0.5) / 400))));
        Path file = Files.write(
                folder.resolve("floods.csv"),
                Stream.concat(Stream.of("peak"), gumbel).toList());
        Run.ok("fit", file, "--column peak --components 1 --out", folder);
        Run.ok("run", folder.resolve("study.toml"), "--out", folder.resolve("again"));

        List<NamedCsvRecord> fits = Run.table(folder.resolve("again/fit.csv"));
        assertThat(fits).hasSize(9);
        assertThat(fits.get(0).getField("family")).isEqualTo("gumbel");
        assertThat(Run.number(fits.get(0), "location")).isCloseTo(50, within(0.1));
        assertThat(Run.number(fits.get(0), "scale")).isCloseTo(8, within(0.1));
        // The entropy of a Gumbel distribution is ln(scale) + 1.5772.
        assertThat(Run.number(fits.get(0), "log_likelihood")).isCloseTo(-400 * (Math.log(8) + 1.5772), within(2.0));
    }
}
