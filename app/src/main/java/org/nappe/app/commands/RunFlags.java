package org.nappe.app.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nappe.app.console.Console;
import org.nappe.app.console.Logging;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.plugins.Installation;
import org.nappe.engine.plugins.PluginOptions;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Option;

/** The flags that say how a command runs and where its results go. */
final class RunFlags {
    private static final long DEFAULT_SEED = 1;
    private static final int MOST_THREADS = 1024;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results. Default: out.")
    private @Nullable Path out;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of all randomness. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores. Results do not depend on it.")
    private @Nullable Integer threads;

    @Option(names = "--quiet", description = "Show warnings only: no progress and no notes.")
    private boolean quiet;

    @Option(names = "--verbose", description = "Log each step, and show where a failure arose.")
    private boolean verbose;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of plugins' jars, or one jar. A plugin runs with your rights. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run the tasks of forecast, simulate and compare on Apache Spark, such as spark://host:7077.")
    private @Nullable String master;

    @Option(
            names = "--allow-external",
            description =
                    "Let a study file start the program, or load the plugins, that it names. A study cannot say so itself.")
    private boolean allowExternal;

    /** The study file that the flags came from, which the results must not replace. */
    private @Nullable Path study;

    /** Why some plugins were not loaded. */
    private List<String> problems = List.of();

    Path out() {
        return Objects.requireNonNullElse(out, Path.of("out"));
    }

    long seed() {
        return Objects.requireNonNullElse(seed, DEFAULT_SEED);
    }

    @Nullable
    Path study() {
        return study;
    }

    boolean allowsExternal() {
        return allowExternal;
    }

    void cameFrom(Path file) {
        study = file;
    }

    Console console(PrintWriter err) {
        return new Console(err, quiet, Console.onTerminal() && !verbose);
    }

    /** Loads the plugins, checks their options and starts the threads. */
    Workbench workbench(Map<String, String> options, Console console) {
        int count = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
        Values.require(count >= 1 && count <= MOST_THREADS, "--threads", count, "a number from 1 to " + MOST_THREADS);
        Catalog catalog = catalog();
        return new Workbench(catalog, new PluginOptions(options, catalog), seed(), count, console);
    }

    Catalog catalog() {
        Logging.start(verbose);
        Catalog catalog = Installation.load(plugins);
        problems = catalog.problems();
        return catalog;
    }

    List<String> problems() {
        return problems;
    }

    List<Path> plugins() {
        return plugins;
    }

    /** The master that was given, or else that of spark-submit. */
    Optional<String> spark() {
        return Optional.ofNullable(master).or(() -> Optional.ofNullable(System.getProperty("spark.master")));
    }

    /** The flags that were given, to be passed on. */
    List<String> given() {
        List<String> flags = new ArrayList<>();
        pass(flags, "out", out);
        pass(flags, "seed", seed);
        pass(flags, "threads", threads);
        pass(flags, "quiet", quiet ? "true" : null);
        pass(flags, "verbose", verbose ? "true" : null);
        pass(flags, "allow-external", allowExternal ? "true" : null);
        pass(flags, "spark", master);
        plugins.forEach(place -> pass(flags, "plugins", place));
        return flags;
    }

    private static void pass(List<String> flags, String name, @Nullable Object value) {
        if (value != null) {
            flags.add("--" + name + "=" + value);
        }
    }
}
