package org.nappe.app.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nappe.app.Run;
import org.nappe.engine.plugins.Release;

/** Strangers' jars, with Nappe on the class path as in a library, and on the module path as the launcher has it. */
class LoadingTest {
    @TempDir
    static Path folder;

    private static Path plugins;

    @BeforeAll
    static void build() throws IOException {
        Workshop shop = new Workshop(folder);
        plugins = folder.resolve("plugins");
        shop.plugin("plugins/one/one.jar", "one", shop.library("plugins/one/numbers-1.jar", 1, true), true, "");
        shop.plugin("plugins/two/two.jar", "two", shop.library("plugins/two/numbers-2.jar", 2, false), false, "");
        Path elsewhere = shop.library("elsewhere/numbers.jar", 3, true);
        shop.plugin("plugins/needy.jar", "needy", elsewhere, true, "");
        shop.plugin("plugins/lacking.jar", "lacking", elsewhere, false, "");
        shop.plugin("plugins/future.jar", "future", null, false, "99.0.0");
        shop.plugin("plugins/mimic.jar", "linear", null, false, "");
        Files.copy(shop.plugin("plugins/twin-a.jar", "twin", null, false, ""), plugins.resolve("twin-b.jar"));
        Files.writeString(plugins.resolve("corrupt.jar"), "not a zip");
    }

    @Test
    void onTheClassPath() {
        assertListed(Run.ok("plugins --plugins", plugins), ".");
    }

    @Test
    @Tag("slow")
    void onTheModulePath() {
        assertListed(
                Run.launch(folder, List.of("plugins", "--plugins", plugins.toString()))
                        .succeeded(),
                " in a layer.");
    }

    @Test
    void aStrangersModelIsSavedAndNamedWhenItIsAbsent(@TempDir Path out) {
        Run.ok(
                "forecast",
                Run.HEADS,
                Run.WEATHER,
                "--target head_m --lead 1 --model two --plugins",
                plugins.resolve("two"),
                "--out",
                out);
        Object[] predict = {"predict", out.resolve("model.nappe"), Run.HEADS, "--out", out.resolve("again")};

        assertThat(Run.of(predict).err()).contains("'two', which is not installed");
        assertThat(Run.of("run", out.resolve("study.toml"), "--out", out.resolve("again"))
                        .err())
                .contains("--allow-external");
        Run.ok("run", out.resolve("study.toml"), "--allow-external --out", out.resolve("again"));
        assertThat(Run.number(Run.table(out.resolve("again/forecast.csv")).get(0), "predicted"))
                .isEqualTo(2);
    }

    @Test
    void theVersionIsThatOfTheBuild() {
        assertThat(Run.ROOT.resolve("pom.xml"))
                .content()
                .containsPattern("nappe-parent</artifactId>\\s*<version>" + Release.VERSION + "<");
    }

    private static void assertListed(Run run, String ending) {
        assertThat(run.out())
                .contains(
                        "one (model), version 1.2.3, " + plugins.resolve("one") + ": Number 1" + ending,
                        "Number 2" + ending,
                        "linear (model), version " + Release.VERSION)
                .doesNotContain("twin", "needy");
        assertThat(run.err())
                .hasLineCount(6)
                .contains(
                        "corrupt.jar is not a jar",
                        "needy.jar needs the module numbers",
                        "lacking.jar needs the class numbers.Number",
                        "future.jar was built for version 99.0.0")
                .containsPattern("'twin': .*twin-a.jar and .*twin-b.jar. Neither")
                .containsPattern("'linear': built in and .*mimic.jar");
    }
}
