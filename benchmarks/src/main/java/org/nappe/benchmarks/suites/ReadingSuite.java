package org.nappe.benchmarks.suites;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.nappe.benchmarks.table.Row;

/** How {@code inspect} grows with synthetic files, under a heap of 512 MB. The program's start is taken off. */
public final class ReadingSuite implements Suite {
    private static final int HOURS_OF_A_CENTURY = 876_600;
    private static final int STATIONS = 5000;
    private static final int DAYS = 1000;
    private static final double MOST_GROWTH = 12;
    private static final LocalDateTime START = LocalDateTime.of(1920, 1, 1, 0, 0);

    @Override
    public String name() {
        return "reading";
    }

    @Override
    public List<Row> measure() throws IOException, InterruptedException {
        Files.createDirectories(Places.SCRATCH);
        Finished.run(List.of(Places.LAUNCHER.toString(), "plugins"));
        double start = inspect(hourly(10));
        return List.of(
                Row.grows(
                        "inspect, 100 years of hours",
                        inspect(hourly(HOURS_OF_A_CENTURY)) - start,
                        "10 years",
                        inspect(hourly(HOURS_OF_A_CENTURY / 10)) - start,
                        MOST_GROWTH),
                Row.grows(
                        "inspect, 5000 stations x 1000 days",
                        inspect(network(STATIONS)) - start,
                        "500 stations",
                        inspect(network(STATIONS / 10)) - start,
                        MOST_GROWTH));
    }

    private static Path hourly(int hours) throws IOException {
        return write("time,level,rain", hours, row -> START.plusHours(row).toString());
    }

    private static Path network(int stations) throws IOException {
        return write(
                "station,date,level,rain",
                stations * DAYS,
                row -> "0" + row / DAYS + "," + START.toLocalDate().plusDays(row % DAYS));
    }

    private static Path write(String header, int rows, IntFunction<String> label) throws IOException {
        Path file = Places.SCRATCH.resolve("synthetic.csv");
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int row = 0; row < rows; row++) {
                out.write(label.apply(row) + "," + (10_000 + random.nextInt(200)) / 100.0 + ","
                        + random.nextInt(5) / 10.0 + "\n");
            }
        }
        return file;
    }

    private static double inspect(Path file) throws IOException, InterruptedException {
        long before = System.nanoTime();
        Finished run = Finished.run(
                List.of("env", "NAPPE_JAVA_OPTIONS=-Xmx512m", Places.LAUNCHER.toString(), "inspect", file.toString()));
        double seconds = (System.nanoTime() - before) / 1e9;
        Files.delete(file);
        if (run.status() != 0) {
            throw new IOException(run.lastLine());
        }
        return seconds;
    }
}
