package org.nappe.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntheticBasinTest {
    @Test
    void writesTheFilesThatAreKept(@TempDir Path folder) throws IOException {
        Path kept = Path.of(System.getProperty("nappe.root"), "examples");
        Files.copy(
                kept.resolve("well/weather.csv"),
                Files.createDirectory(folder.resolve("well")).resolve("weather.csv"));

        SyntheticBasin.main(new String[] {folder.toString()});

        List.of("river/flow.csv", "network/levels.csv")
                .forEach(name -> assertThat(folder.resolve(name)).hasSameBinaryContentAs(kept.resolve(name)));
    }
}
