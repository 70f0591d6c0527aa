package org.nappe.kernels;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stands in for -Werror, which javac's notice about the incubating Vector API would trip. */
class LintTest {
    @Test
    void theIncubatorNoticeIsTheOnlyWarning(@TempDir Path classes) throws Exception {
        List<String> arguments =
                new ArrayList<>(List.of("-d", classes.toString(), "-J-Duser.language=en", "-J-XX:TieredStopAtLevel=1"));
        arguments.addAll(List.of("--add-modules=jdk.incubator.vector", "-Xlint:all,-processing,-path"));
        if (getClass().getResource("/com/google/errorprone/ErrorProneJavacPlugin.class") != null) {
            arguments.addAll(errorProne());
        }
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org"))) {
            files.filter(Files::isRegularFile).map(Path::toString).forEach(arguments::add);
        }
        assertThat(JdkTool.run("javac", arguments).lines())
                .containsExactly("warning: using incubating module(s): jdk.incubator.vector", "1 warning");
    }

    /** Error Prone is on the class path unless the build is unchecked. */
    private static List<String> errorProne() throws Exception {
        List<String> arguments = new ArrayList<>(
                List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW", "-Xplugin:ErrorProne"));
        for (String line : Files.readAllLines(Path.of(System.getProperty("nappe.root"), ".mvn/jvm.config"))) {
            if (line.startsWith("--add-")) {
                arguments.add("-J" + line.replace(' ', '='));
            }
        }
        return arguments;
    }
}
