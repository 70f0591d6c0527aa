package org.nappe.benchmarks.suites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nappe.benchmarks.table.Row;

/** Whole commands with default settings on the challenge wells: wall time and peak resident memory, from GNU time. */
public final class CommandSuite implements Suite {
    private static final Path TIME = Path.of("/usr/bin/time");
    private static final Path WELLS = Places.SHARED.resolve("data/challenge");
    private static final Path OUT = Places.SCRATCH;
    private static final double MOST_SECONDS = 30;
    private static final double MOST_MEGABYTES = 1000;
    private static final List<Command> COMMANDS = List.of(
            new Command("simulate", "germany", "--test-from 2017-01-01 --level 0.95"),
            new Command("simulate", "netherlands", "--test-from 2016-01-01 --level 0.95"),
            new Command("simulate", "sweden", "--level 0.95"),
            new Command("simulate", "usa", "--level 0.95"),
            new Command("forecast", "germany", "--test-from 2017-01-01 --lead 21d --level 0.9"));

    @Override
    public String name() {
        return "commands";
    }

    @Override
    public List<Row> measure() throws IOException, InterruptedException {
        if (!Files.isDirectory(WELLS)) {
            return List.of(Row.skipped("Whole commands", "no data/challenge under NAPPE_DATA"));
        }
        if (!Files.isExecutable(TIME)
                || Finished.run(List.of(TIME.toString(), "--version")).status() != 0) {
            return List.of(Row.skipped("Whole commands", TIME + " is not GNU time"));
        }
        // The launcher builds on first use, which must not be timed.
        Finished.run(List.of(Places.LAUNCHER.toString(), "plugins"));
        List<Row> rows = new ArrayList<>();
        for (Command command : COMMANDS) {
            rows.addAll(command.measure());
        }
        return rows;
    }

    private record Command(String verb, String well, String flags) {
        List<Row> measure() throws IOException, InterruptedException {
            String name = verb + " " + well;
            List<String> words =
                    new ArrayList<>(List.of(TIME.toString(), "-f", "%e %M", Places.LAUNCHER.toString(), verb));
            words.add(WELLS.resolve(well).resolve("heads.csv").toString());
            words.add(WELLS.resolve(well).resolve("weather.csv").toString());
            words.addAll(List.of(
                    "--target", "head", "--out", OUT.resolve(verb + "-" + well).toString()));
            words.addAll(List.of(flags.split(" ", -1)));
            Finished run = Finished.run(words);
            if (run.status() != 0) {
                System.err.println(run.output());
                return List.of(Row.failed(name, "exit status " + run.status()));
            }
            double megabytes = run.number(1) * 1024 / 1e6;
            return List.of(
                    Row.under(name + ", wall time", run.number(0), MOST_SECONDS, "s"),
                    Row.under(name + ", peak memory", megabytes, MOST_MEGABYTES, "MB"));
        }
    }
}
