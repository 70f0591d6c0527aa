package org.nappe.app.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.nappe.app.Run.HEADS;
import static org.nappe.app.Run.WEATHER;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nappe.app.Run;
import org.nappe.app.console.Console;
import org.nappe.engine.plugins.Release;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void simulatesWeeklyHeadsOnEveryDayOfTheWeather() throws IOException {
        List<String> lines = Files.readAllLines(HEADS);
        Path weekly = Files.write(
                folder.resolve("weekly.csv"),
                IntStream.range(1, 4500)
                        .filter(i -> i % 7 == 1)
                        .mapToObj(lines::get)
                        .toList());
        Path out = folder.resolve("out");
        Run.ok("simulate", weekly, WEATHER, "--target head_m --model linear --out", out);
        List<NamedCsvRecord> rows = Run.table(out.resolve("simulation.csv"));
        assertThat(rows.get(0).getHeader())
                .containsExactly("station", "model", "date", "predicted", "lower", "upper", "observed");
        assertThat(rows.stream().filter(row -> !row.getField("observed").isEmpty()))
                .hasSize(642);
        assertThat(Run.score(out, "nse", 0)).isGreaterThan(0.9);

        Run.ok("predict", out.resolve("model.nappe"), WEATHER, "--out", folder.resolve("again"));
        List<NamedCsvRecord> again = Run.table(folder.resolve("again/simulation.csv"));
        assertThat(again.get(again.size() - 1).getFields())
                .contains("2024-06-15")
                .isEqualTo(rows.get(rows.size() - 1).getFields());
    }

    @Test
    void forecastsDekadsWithAnEnsemblesRange() {
        Run run = Run.ok(
                "forecast",
                HEADS,
                WEATHER,
                "--target head_m --step dekad --lead 2 --model mlp",
                "--uncertainty ensemble --test driest --out",
                folder);
        assertThat(Run.table(folder.resolve("forecast.csv")))
                .extracting(row -> row.getField("date"))
                .containsExactly("2024-06-20", "2024-06-30");
        assertThat(run.err()).contains("only a range");
    }

    @Test
    void inspectSaysWhatWasReadAndAssumed() {
        assertThat(Run.ok("inspect", HEADS, WEATHER, "--target head_m").out())
                .containsPattern("head_m +level +2011-01-01 +2024-06-15 +1d +4884")
                .contains("'rain_mm' as rain");
        assertThat(Run.ok("inspect --tidy", HEADS).out())
                .startsWith("station,date,variable,value\n")
                .endsWith("heads,2024-06-15,head_m,42.81\n")
                .hasLineCount(4885);
    }

    @Test
    void pluginsListsIdsAndDeclaredOptions() {
        assertThat(Run.ok("plugins").out())
                .contains(
                        "auto (model)",
                        "persistence (model)",
                        "conformal (uncertainty), version " + Release.VERSION + ", built in",
                        "linear.window=5");
    }

    @Test
    void everyCommandsHelpShowsAnExample() {
        PrintWriter unused = new PrintWriter(new StringWriter());
        assertThat(NappeCommand.parser(unused, unused).getSubcommands().keySet())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Run.ok(name, "--help").out()).contains("Example:", "  nappe " + name));
    }

    @Test
    void aStudyIsNotReplacedByItsOwnResults() throws IOException {
        String text = "# Mine.\ncommand = 'forecast'\nfiles = '" + HEADS + "'\ntarget = 'head_m'\nlead = 1\n"
                + "model = 'climatology'\ntest-from = 2022-01-01\nout = '.'\n[set.climatology]\nreach = 3\n";
        Path study = Files.writeString(folder.resolve("study.toml"), text);
        assertThat(Run.ok("run", study).err()).contains("does not beat the naive forecast");
        assertThat(study).hasContent(text);
        assertThat(folder.resolve("report.html")).content().contains("<td>climatology.reach</td><td>3</td>");
    }

    @Test
    void theProgressBarIsDrawnOnATerminalOnly() {
        StringWriter terminal = new StringWriter();
        StringWriter pipe = new StringWriter();
        new Console(new PrintWriter(terminal), false, true).update("Training", 1, 2);
        new Console(new PrintWriter(pipe), false, false).update("Training", 1, 2);
        assertThat(terminal.toString()).contains("###.", "1/2 Training");
        assertThat(pipe.toString()).isEmpty();
    }
}
