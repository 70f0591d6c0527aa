package org.nappe.app.real;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nappe.app.Run;

/** Default settings on the wells of the 2022 Groundwater Modelling Challenge. */
@Tag("slow")
class ChallengeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"germany, 2017-01-01, 0.80", "netherlands, 2016-01-01, 0.90"})
    void simulatesTheTestYears(String well, String from, double nse) {
        simulate(well, from);
        assertThat(Run.score(folder, "nse", 0)).isGreaterThanOrEqualTo(nse);
        assertThat(Run.score(folder, "picp", 0)).isBetween(0.90, 0.99);
    }

    @ParameterizedTest
    @CsvSource({"sweden, 2016-01-01", "usa, 2017-01-01"})
    void simulatesYearsWhoseHeadsAreWithheld(String well, String from) {
        simulate(well, from);
        assertThat(Run.table(folder.resolve("simulation.csv")))
                .filteredOn(row -> row.getField("date").startsWith("2020"))
                .hasSize(366)
                .allMatch(row -> Run.number(row, "lower") < Run.number(row, "upper"));
    }

    @Test
    void forecastsThreeWeeksWithoutLookingAhead() throws IOException {
        Path heads = Run.real("challenge/germany/heads.csv");
        Path weather = Run.real("challenge/germany/weather.csv");
        String flags = "--target head --test-from 2017-01-01 --lead 21d --level 0.9 --out";
        Run.ok("forecast", heads, weather, flags, folder.resolve("true"));
        assertThat(Run.score(folder.resolve("true"), "persistence", 21)).isGreaterThanOrEqualTo(0.32);
        assertThat(Run.score(folder.resolve("true"), "picp", 21)).isBetween(0.85, 0.96);

        Run.ok("forecast", changedFrom2019(heads), changedFrom2019(weather), flags, folder.resolve("changed"));
        assertThat(madeBefore2019("changed")).hasSize(730 * 21).isEqualTo(madeBefore2019("true"));
    }

    @Test
    void forecastsThroughADroughtFarOutsideTraining() {
        Path data = Run.real("challenge/netherlands");
        Run.ok(
                "forecast",
                data.resolve("heads.csv"),
                data.resolve("weather.csv"),
                "--target head --test-from 2016-01-01 --lead 21d --out",
                folder);

        assertThat(Run.score(folder, "persistence", 21)).isGreaterThanOrEqualTo(0.10);
    }

    private void simulate(String well, String from) {
        Path data = Run.real("challenge/" + well);
        Run.ok(
                "simulate",
                data.resolve("heads.csv"),
                data.resolve("weather.csv"),
                "--target head --test-from",
                from,
                "--level 0.95 --out",
                folder);
    }

    private Path changedFrom2019(Path file) throws IOException {
        return Files.write(
                folder.resolve(file.getFileName()),
                Files.readAllLines(file).stream()
                        .map(line -> line.matches("20(19|2).*") ? line.replaceAll(",[^,]+", ",12.5") : line)
                        .toList());
    }

    private List<List<String>> madeBefore2019(String results) {
        return Run.table(folder.resolve(results).resolve("hindcast.csv")).stream()
                .filter(row -> row.getField("origin").compareTo("2019") < 0)
                .map(row -> row.getFields().subList(0, 8))
                .toList();
    }
}
