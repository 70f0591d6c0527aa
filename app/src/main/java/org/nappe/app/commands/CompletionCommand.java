package org.nappe.app.commands;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.nappe.api.Plugin;
import org.nappe.api.model.Trainer;
import org.nappe.app.console.Logging;
import org.nappe.engine.plugins.Catalog;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a script that completes commands, flags and models in bash and zsh.",
        footer = "%nExample:%n  nappe completion > ~/.nappe-completion && source ~/.nappe-completion")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Logging.start(false);
        PrintWriter out = spec.commandLine().getOut();
        out.print(AutoComplete.bash(
                "nappe", NappeCommand.parser(out, spec.commandLine().getErr())));
        return 0;
    }

    /** The ids that --model takes. */
    static final class Models implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(
                            Stream.of(Catalog.AUTO),
                            Catalog.installed().all(Trainer.class).stream().map(Plugin::id))
                    .iterator();
        }
    }
}
