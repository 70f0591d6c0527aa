package org.nappe.app.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.nappe.app.console.Console;
import org.nappe.app.report.Page;
import org.nappe.app.results.ResultFolder;
import org.nappe.app.study.Study;
import org.nappe.engine.analysis.Forecaster;
import org.nappe.engine.archive.ModelFile;
import org.nappe.engine.archive.Provenance;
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
            folder.addText(STUDY, study.toml(run.out()));
        }
        List<String> written = folder.write();
        Console console = console();
        page.assumptions().forEach(console::note);
        page.warnings().forEach(console::warn);
        PrintWriter out = spec.commandLine().getOut();
        page.answer().forEach(sentence -> out.println(Console.printable(sentence)));
        out.println("Wrote " + String.join(", ", written) + " into " + run.out());
        return 0;
    }

    /** Adds the model file, which records the study and the files that it came from. */
    void addModel(ResultFolder folder, Forecaster forecaster, Study study, List<Path> inputs) {
        Provenance provenance = new Provenance(
                NappeCommand.version(),
                run.seed(),
                study.settings(),
                inputs.stream().map(Provenance.Input::of).toList());
        folder.add("model.nappe", out -> ModelFile.write(forecaster, provenance, out));
    }

    Console console() {
        return run.console(spec.commandLine().getErr());
    }
}
