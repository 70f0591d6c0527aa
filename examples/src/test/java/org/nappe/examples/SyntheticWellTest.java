package org.nappe.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SyntheticWellTest {
    @Test
    void theExamplesDataAreWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
        SyntheticWell.main(new String[] {folder.toString()});
        for (String name : List.of("heads.csv", "weather.csv")) {
            assertThat(folder.resolve(name)).hasSameBinaryContentAs(Path.of("well", name));
        }
    }
}
