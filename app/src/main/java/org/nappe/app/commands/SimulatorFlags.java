package org.nappe.app.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.Parameter;
import org.nappe.app.study.Study;
import org.nappe.engine.external.Program;
import org.nappe.engine.external.Simulator;
import picocli.CommandLine.Option;

/** The flags that describe a user's own simulator. */
final class SimulatorFlags {
    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)";
    private static final Pattern VALUE = Pattern.compile(NUMBER + "(?: +in +" + NUMBER + "\\.\\." + NUMBER + ")?");

    @Option(
            names = "--simulator",
            paramLabel = "PROGRAM",
            description = "A program to analyse in place of a model. No shell reads it.")
    private @Nullable String program;

    @Option(names = "--argument", paramLabel = "WORD", description = "One argument of the simulator. May be repeated.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--parameter",
            paramLabel = "NAME=VALUE",
            description = "A parameter of the simulator, such as k=0.5 or 'k=0.5 in 0..2'. May be repeated.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "An input file of the simulator, with {{NAME}} for each value. May be repeated.")
    private List<Path> templates = new ArrayList<>();

    @Option(
            names = "--copy",
            paramLabel = "PATH",
            description = "A file or a folder that each run needs. May be repeated.")
    private List<Path> copies = new ArrayList<>();

    @Option(
            names = "--output-file",
            paramLabel = "NAME",
            description = "The table that a run writes. Default: output.csv.")
    private String outputFile = "output.csv";

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time limit of one run. Default: 600.")
    private double timeout = 600;

    boolean isGiven() {
        return program != null;
    }

    Simulator simulator(List<String> columns, RunFlags run) throws IOException {
        if (run.study() != null && !run.allowsExternal()) {
            throw new InputException(run.study() + " starts the program '" + program
                    + "'. If you trust it, run the study with --allow-external.");
        }
        Values.require(timeout > 0 && timeout < 1e9, "--timeout", timeout, "a number of seconds above zero");
        List<String> command = Stream.concat(Stream.of(located(run).toString()), arguments.stream())
                .toList();
        return new Simulator(
                new Program(
                        command, templates, copies, outputFile, columns, Duration.ofMillis((long) (1000 * timeout))),
                parameters.entrySet().stream()
                        .map(entry -> parameter(entry.getKey(), entry.getValue()))
                        .toList(),
                run.out().resolve("runs"));
    }

    void record(Study study, RunFlags run) {
        study.put("simulator", located(run))
                .put("argument", arguments)
                .put(
                        "parameter",
                        parameters.entrySet().stream().map(Object::toString).toList())
                .putPaths("template", templates)
                .putPaths("copy", copies)
                .put("output-file", outputFile)
                .put("timeout", timeout);
    }

    /** A path, which is relative to the study if there is one, or else a bare name for the system to look up. */
    private Object located(RunFlags run) {
        String name = Objects.requireNonNull(program);
        Path beside = Objects.requireNonNullElse(run.study(), Path.of("study"))
                .resolveSibling(name)
                .toAbsolutePath();
        return name.contains("/") || name.contains(File.separator) || Files.isRegularFile(beside) ? beside : name;
    }

    /** Without a spread, a parameter with bounds is uniform between them, and one without is fixed. */
    private static Parameter parameter(String name, String text) {
        Matcher form = VALUE.matcher(text.strip());
        Values.require(form.matches(), "--parameter", name + "=" + text, "a value such as 0.5, or '0.5 in 0..2'");
        double value = Double.parseDouble(form.group(1));
        if (form.group(2) == null) {
            return Parameter.normal(name, value, 0);
        }
        double lower = Double.parseDouble(form.group(2));
        double upper = Double.parseDouble(form.group(3));
        Values.require(
                lower <= value && value <= upper && lower < upper,
                "--parameter",
                name + "=" + text,
                "a value between its bounds");
        return new Parameter(name, "", value, lower, upper);
    }
}
