package org.nappe.app.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.nappe.api.InputException;
import org.nappe.app.study.StudyReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs the command that a study file describes. Flags given here replace the file's keys.",
        footer = "%nExample:%n  nappe run examples/well/study.toml --out out")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "STUDY", description = "A TOML file, whose paths are relative to it.")
    private Path study = Path.of("");

    @Mixin
    private RunFlags run;

    @Override
    public Integer call() throws Exception {
        CommandLine parser = NappeCommand.parser(
                spec.commandLine().getOut(), spec.commandLine().getErr());
        Map<String, CommandLine> commands = new LinkedHashMap<>(parser.getSubcommands());
        commands.remove(spec.name());
        ParseResult parsed;
        try {
            parsed = parser.parseArgs(
                    new StudyReader(study).arguments(commands, run.given()).toArray(String[]::new));
        } catch (ParameterException mistake) {
            throw new InputException(
                    study + ": " + NappeCommand.explain(mistake)
                            + " A study's keys are the flags without their dashes.",
                    mistake);
        }
        if (parsed.subcommand().hasMatchedOption("--plugins") && run.plugins().isEmpty() && !run.allowsExternal()) {
            throw new InputException(
                    study
                            + " loads plugins, which run with your rights. If you trust them, run the study with --allow-external, or give --plugins yourself.");
        }
        Callable<Integer> command =
                parsed.subcommand().commandSpec().commandLine().getCommand();
        if (command instanceof ResultCommand writer) {
            writer.run.cameFrom(study);
        }
        return command.call();
    }
}
