package org.nappe.app.commands;

import java.util.concurrent.Callable;
import org.nappe.engine.plugins.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import java.util.Iterator;
import org.nappe.app.console.Logging;
import org.nappe.api.Plugin;
import java.io.PrintWriter;
import picocli.CommandLine.Spec;
import java.util.stream.Stream;
import org.nappe.api.model.Trainer;

import picocli.AutoComplete;

@Command(name = "completion", description = "Prints a script that completes commands, flags and models in bash and zsh.", footer = "%nExample:%n  nappe completion > ~/.nappe-completion && source ~/.nappe-completion")
final class CompletionCommand implements Callable<Integer> {
@Spec private CommandSpec spec;

@Override public Integer call() {
Logging.start(false);
PrintWriter out = spec.commandLine().getOut();
out.print(AutoComplete.bash("nappe", NappeCommand.parser(out, spec.commandLine().getErr())));
return 0;
}

/** The ids that --model takes. */
static final class Models implements Iterable<String> {
@Override public Iterator<String> iterator() { return Stream.concat(Stream.of(Catalog.AUTO), Catalog.installed().all(Trainer.class).stream().map(Plugin::id)).iterator(); }
}
}
