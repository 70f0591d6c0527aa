package org.nappe.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nappe.app.Run;

class ReadingTest {
    private static final String QUICK = "--target level --lead 2 --model linear --out";

    @TempDir
    Path folder;

    @Test
    void joinsDailyFilesStampedAtDifferentHours() throws IOException {
        Run.ok(
                "forecast",
                table("clean.csv", "date,level,rain", t -> day(t) + "," + level(t) + "," + rain(t)),
                QUICK,
                folder.resolve("a"),
                "--station w");
        Run.ok(
                "forecast",
                table("level.csv", "date,level", t -> day(t) + " 07:00," + level(t)),
                table("rain.csv", "date,rain", t -> day(t) + "T23:30+02:00," + rain(t)),
                QUICK,
                folder.resolve("b"),
                "--station w");
        assertThat(folder.resolve("b/hindcast.csv")).hasSameTextualContentAs(folder.resolve("a/hindcast.csv"));
    }

    @Test
    void repeatsReadingAndCleaningFromTheStudyAndTheModel() throws IOException {
        Path file = table(
                "well.csv",
                "date,level,rain",
                t -> day(t) + "," + (t == 398 ? 0 : level(t)) + "," + (t == 9 ? "oops" : rain(t) / 25));
        Run first = Run.ok("forecast", file, QUICK, folder.resolve("a"), "--scale rain=25 --mask zeros --missing oops");
        Run.ok("run", folder.resolve("a/study.toml"), "--out", folder.resolve("b"));
        Run.ok("predict", folder.resolve("a/model.nappe"), file, "--missing oops --out", folder.resolve("c"));

        assertThat(first.err())
                .contains("1 of the 400 values of 'level' are masked")
                .doesNotContain("another unit");
        assertThat(folder.resolve("b/forecast.csv")).hasSameTextualContentAs(folder.resolve("a/forecast.csv"));
        assertThat(folder.resolve("c/forecast.csv")).hasSameTextualContentAs(folder.resolve("a/forecast.csv"));
    }

    @Test
    void showsChecksInTheReportAndMasksNothingUnasked() throws IOException {
        Path file = table("well.csv", "date,level", t -> day(t) + "," + (t == 350 ? 0 : level(t)));
        Run run = Run.ok("forecast", file, QUICK, folder);
        assertThat(run.err()).contains("Warning: 'level' is zero");
        assertThat(folder.resolve("report.html")).content().contains("Data checks", "stand for missing");
        assertThat(Run.table(folder.resolve("hindcast.csv")))
                .anyMatch(row -> row.getField("observed").equals("0"));
    }

    @Test
    void takesTheDeepestYearsOfADepthForTheDriest() throws IOException {
        Path file = folder.resolve("well.csv");
        Files.write(
                file,
                Stream.concat(
                                Stream.of("date,depth"),
                                IntStream.range(0, 1826)
                                        .mapToObj(t -> day(t) + "," + (level(t) + (day(t).getYear() == 2003 ? 5 : 0))))
                        .toList());
        assertThat(Run.ok("inspect", file, "--target depth --test driest").out())
                .contains("starts on 2003-01-01");
    }

    @Test
    void keepsHostileNamesAsText() throws IOException {
        String code = "=cmd|<script>alert(1)</script>/../../up";
        Path file = table(
                "net.csv", "station,date,level,@rain<b>", t -> code + "," + day(t) + "," + level(t) + "," + rain(t));
        Run.ok("forecast", file, QUICK, folder.resolve("deep/er/out"));

        assertThat(Run.table(folder.resolve("deep/er/out/forecast.csv")).get(0).getField("station"))
                .isEqualTo("'" + code);
        assertThat(folder.resolve("deep/er/out/report.html")).content().doesNotContain("<script>alert", "rain<b>");
        assertThat(Run.ok("inspect --tidy", file).out()).contains(",'@rain<b>,");
        try (Stream<Path> written = Files.walk(folder.resolve("deep"))) {
            assertThat(written.filter(Files::isRegularFile))
                    .allMatch(path -> path.getParent().endsWith("deep/er/out"));
        }
    }

    private Path table(String name, String header, IntFunction<String> row) throws IOException {
        return Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), IntStream.range(0, 400).mapToObj(row))
                        .toList());
    }

    private static LocalDate day(int t) {
        return LocalDate.of(2001, 1, 1).plusDays(t);
    }

    private static double level(int t) {
        return 20 + Math.sin(t / 9.0) + rain(t) / 20;
    }

    private static double rain(int t) {
        return new SplittableRandom(t).nextInt(6);
    }
}
