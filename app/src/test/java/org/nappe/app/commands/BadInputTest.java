package org.nappe.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nappe.app.Run;

class BadInputTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        List<String> lines = Files.readAllLines(Run.HEADS).subList(1, 400);
        Files.write(folder.resolve("good.csv"), lines);
        Files.write(folder.resolve("short.csv"), lines.subList(0, 12));
        Files.write(
                folder.resolve("flat.csv"),
                lines.stream().map(line -> line.replaceAll(",[\\d.]+", ",7")).toList());
        List<String> mistyped = new ArrayList<>(lines);
        mistyped.set(99, lines.get(99).replaceAll(",.*", ",4x.1"));
        Files.write(folder.resolve("text.csv"), mistyped);
        Files.writeString(
                folder.resolve("typo.toml"), "command = 'forecast'\nfiles = ['good.csv']\ntraget = 'head_m'\n");
        Files.writeString(folder.resolve("broken.toml"), "command = 'forecast'\nlead = 21d\n");
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("forecast.csv"), "earlier");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            forecast absent.csv --target head_m --lead 3                         | absent.csv        | path
            forecast good.csv --target level --lead 3                            | 'level'           | head_m
            forecast text.csv --target head_m --lead 3                           | line 100          | 4x.1
            forecast short.csv --target head_m --lead 3                          | too short         | longer record
            forecast good.csv --target head_m --lead 90                          | too short         | shorter --lead
            forecast flat.csv --target head_m --lead 3                           | constant          | another --target
            forecast good.csv --target head_m --lead 3 --model oracle            | 'oracle'          | persistence
            forecast good.csv --target head_m --lead 3 --uncertainty luck        | 'luck'            | conformal
            forecast good.csv --target head_m --lead 3 --set mlp.size=3          | 'size'            | hidden
            forecast good.csv --target head_m --lead 3 --set mlp.hidden=0        | mlp.hidden        | from 1 to 999
            forecast good.csv --target head_m --lead 3 --level 90                | --level           | such as 0.9
            forecast good.csv --target head_m --lead soon                        | 'soon'            | 21d
            forecast good.csv --target head_m --lead 3 --test-from 1.1.2012      | '1.1.2012'        | 2017-01-31
            forecast good.csv --target head_m --lead 3 --test-from 1990-01-01    | too short         | later --test-from
            forecast good.csv --target head_m --lead 3 --rain head_m             | is the target     | Leave it out
            forecast good.csv --target head_m --lead 3 --modle linear            | --modle           | --model
            forecast good.csv --target head_m                                    | --lead            | --help
            forecast good.csv --target head_m --lead 3 --model linear --uncertainty ensemble | only one | conformal
            simulate good.csv --target head_m                                    | needs inputs      | weather file
            predict good.csv good.csv                                            | not a model file  | train
            run typo.toml                                                        | 'traget'          | target
            run broken.toml                                                      | line 2            | key =
            """)
    void getsOneMessageWithCauseAndRemedyAndChangesNothing(String command, String cause, String remedy) {
        Run run = Run.of(Stream.concat(
                        Stream.of(command.split(" "))
                                .map(word -> word.matches(".*\\.(csv|toml)") ? folder.resolve(word) : word),
                        Stream.of("--out", folder.resolve("out")))
                .toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(cause, remedy).doesNotContain("Exception");
        assertThat(folder.resolve("out").toFile().list()).containsExactly("forecast.csv");
        assertThat(folder.resolve("out/forecast.csv")).hasContent("earlier");
    }
}
