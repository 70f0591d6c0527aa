package org.nappe.engine.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nappe.engine.Toys.rows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nappe.api.InputException;
import org.nappe.engine.Fixtures;
import org.nappe.engine.Toys;
import org.nappe.engine.analysis.Analysis;
import org.nappe.engine.analysis.Forecaster;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.data.DataChoices;
import org.nappe.engine.data.Preparation;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.tasks.Workbench;
import org.nappe.tables.StationRecord;

class ModelFileTest {
    private static final StationRecord WELL = Fixtures.store(800, 0.05);

    private final Workbench bench =
            Fixtures.bench(new Catalog(List.of(new Toys.Scrambler(cases -> {}), new Toys.Widest())), 1, Map.of());
    private Outcome trained;
    private Path file;

    @BeforeEach
    void save(@TempDir Path folder) throws IOException {
        Method method = new Method("scrambler", "widest", 3, 0.9, Optional.empty());
        trained = Analysis.run(Preparation.of(WELL, DataChoices.of("head"), false), method, bench);
        file = folder.resolve("model.nappe");
        try (OutputStream out = Files.newOutputStream(file)) {
            ModelFile.write(
                    Saved.of(trained.forecaster()),
                    new Provenance("test", 1, Map.of(), List.of()),
                    bench.catalog(),
                    out);
        }
    }

    @AfterEach
    void close() {
        bench.close();
    }

    @Test
    void aReloadedModelPredictsTheSame() {
        Forecaster reloaded = ModelFile.read(file, bench).forecasters().get(0);
        assertThat(reloaded.state()).isEqualTo(trained.forecaster().state());
        assertThat(rows(reloaded.apply("well", WELL, 0.9, Optional.empty(), bench)
                        .estimates()))
                .isEqualTo(rows(trained.estimates()));
    }

    @Test
    void namesAPluginThatIsNotInstalled() {
        try (Workbench bare = Fixtures.bench(new Catalog(List.of(new Toys.Widest())), 1, Map.of())) {
            assertThatThrownBy(() -> ModelFile.read(file, bare))
                    .hasMessageContaining("'scrambler', which is not installed");
        }
    }

    @Test
    void refusesAFileThatIsCutOff() throws IOException {
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        assertRefused("cut off");
    }

    @Test
    void refusesAFileThatInflatesHugely() throws IOException {
        replace("stations/0/state.json", new byte[20 << 20]);
        assertRefused("inflates past the limit");
    }

    @Test
    void refusesANewerFormat() throws IOException {
        replace("manifest.json", "{\"format\": 99}".getBytes(StandardCharsets.UTF_8));
        assertRefused("newer Nappe");
    }

    private void replace(String entry, byte[] content) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.write(zip.getPath(entry), content);
        }
    }

    private void assertRefused(String reason) {
        assertThatThrownBy(() -> ModelFile.read(file, bench))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
