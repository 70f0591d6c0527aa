package org.nappe.app.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nappe.app.console.Console;
import org.nappe.app.report.Intake;
import org.nappe.app.report.OutcomePage;
import org.nappe.app.report.Overview;
import org.nappe.app.report.Page;
import org.nappe.app.report.StationLinks;
import org.nappe.app.results.NetworkTables;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.archive.ModelFile;
import org.nappe.engine.archive.Provenance;
import org.nappe.engine.archive.Saved;
import org.nappe.engine.network.Failure;
import org.nappe.engine.network.Survey;
import org.nappe.engine.tasks.Workbench;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that writes a folder of results, with a report and a study file that repeats it. */
abstract class ResultCommand implements Callable<Integer> {
    private static final String STUDY = "study.toml";

    @Spec
    CommandSpec spec;

    @Mixin
    RunFlags run;

    /**
     * Writes the results, and then tells the user about them. Nothing is said before, so that bad input gets one
     * message and no other.
     */
    int finish(ResultFolder folder, Page page, Study study) throws IOException {
        folder.addText("report.html", page.html(study.settings(), NappeCommand.version()));
        Path source = run.study();
        if (source == null || !folder.wouldReplace(STUDY, source)) {
            folder.addText(STUDY, study.putPaths("plugins", run.plugins()).toml(run.out()));
        }
        List<String> written = folder.write();
        Console console = console();
        page.assumptions().forEach(console::note);
        Stream.concat(page.warnings().stream(), run.problems().stream())
                .distinct()
                .forEach(console::warn);
        PrintWriter out = spec.commandLine().getOut();
        page.answer().forEach(sentence -> out.println(Console.printable(sentence)));
        out.println("Wrote " + String.join(", ", written) + " into " + run.out());
        return 0;
    }

    /** The same for a network, with an overview and a page for each station. */
    int finish(ResultFolder folder, Survey survey, Network network, Study study, Workbench bench) throws IOException {
        StationLinks links = new StationLinks();
        Overview overview = new Overview(links);
        Intake intake = network.first();
        for (int i = 0; i < survey.outcomes().size(); i++) {
            int index = i;
            Outcome outcome = survey.outcomes().get(i).get(0);
            overview.add(outcome);
            addPage(
                    folder,
                    links.add(outcome.station().name()),
                    () -> OutcomePage.of(
                            survey.outcomes().get(index),
                            new Intake(intake.record(), intake.files(), List.of(), List.of())),
                    study);
        }
        List<Failure> failures = network.failures(survey.failures());
        NetworkTables.addFailures(folder, failures);
        return finish(folder, overview.page(intake, failures, survey.notes(), bench.warnings()), study);
    }

    /** Adds a page that is laid out only when it is written. */
    void addPage(ResultFolder folder, String name, Supplier<Page> page, Study study) {
        folder.add(
                name,
                out -> out.write(page.get()
                        .html(study.settings(), NappeCommand.version())
                        .getBytes(StandardCharsets.UTF_8)));
    }

    /** Adds the model file, which records the study and the files that it came from. */
    void addModel(ResultFolder folder, Saved saved, Study study, List<Path> inputs, Workbench bench) {
        Provenance provenance = new Provenance(
                NappeCommand.version(),
                run.seed(),
                study.settings(),
                inputs.stream().map(Provenance.Input::of).toList());
        folder.add("model.nappe", out -> ModelFile.write(saved, provenance, bench.catalog(), out));
    }

    Console console() {
        return run.console(spec.commandLine().getErr());
    }
}
