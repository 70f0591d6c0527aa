package org.nappe.app.commands;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.nappe.api.Option;
import org.nappe.api.Plugin;
import org.nappe.app.console.Logging;
import org.nappe.app.console.TextTable;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.plugins.Kind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "plugins",
        description = "Lists the installed plugins and their options.",
        footer = "%nExample:%n  nappe plugins")
final class PluginsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Logging.start(false);
        PrintWriter out = spec.commandLine().getOut();
        out.println(
                Catalog.AUTO + " (" + Kind.MODEL + "): A blend of the installed models, by their out-of-fold errors.");
        Catalog.installed().all(Plugin.class).stream()
                .sorted(Comparator.comparing(plugin -> Kind.of(plugin.getClass())))
                .forEach(plugin -> describe(plugin, out));
        return 0;
    }

    private static void describe(Plugin plugin, PrintWriter out) {
        out.println();
        out.println(plugin.id() + " (" + Kind.of(plugin.getClass()) + "): " + plugin.summary());
        TextTable options = new TextTable();
        for (Option<?> option : plugin.options()) {
            options.row(List.of(plugin.id() + "." + option.name() + "=" + option.defaultValue(), option.help()));
            options.row(List.of("", "Takes " + option.accepts() + "."));
        }
        options.print(out, "    ");
    }
}
