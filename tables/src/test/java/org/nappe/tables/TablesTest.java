package org.nappe.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    @TempDir
    Path folder;

    @Test
    void joinsFilesWithGapsAndAnUnnamedDateColumn() throws IOException {
        StationRecord record = Tables.read(List.of(
                        write("new.csv", ",head\n2020-01-03,3\n2020-01-02,\n"),
                        write("old.csv", "date,head,rain\n2020-01-01,1,0.5\n")))
                .stations()
                .get(0);
        Readings head = record.require("head", "the test");
        assertThat(new double[] {head.value(0), head.value(1)}).containsExactly(1, 3);
        assertThat(head.last()).isEqualTo("2020-01-03T00:00");
        assertThat(record.require("rain", "the test").size()).isEqualTo(1);
    }

    @Test
    void refusesTextInANumberCellWithItsLine() throws IOException {
        Path file = write("heads.csv", "date,head\n2020-01-01,1\n2020-01-02,1.2x\n2020-01-03,1\n");
        assertThatThrownBy(() -> Tables.read(List.of(file))).hasMessageContainingAll("heads.csv", "line 3", "1.2x");
    }

    @Test
    void refusesTwoValuesForOneDate() throws IOException {
        Path file = write("heads.csv", "date,head\n2020-01-01,1\n2020-01-01,2\n");
        assertThatThrownBy(() -> Tables.read(List.of(file))).hasMessageContainingAll("line 2", "line 3");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
