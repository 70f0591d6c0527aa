package org.nappe.app.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nappe.app.Run;

/** The counts and sums were worked out apart from Nappe, and come with the data. */
class AgencyFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            usgs_dv_0217    | discharge             | 31    | 11897
            usgs_dv_0333    | discharge             | 9143  | 8154342.7
            usgs_gwlevels   | lev_va                | 1     | 28.33
            meteofrance     | RR                    | 1876  | 5657.0
            knmi            | RH                    | 10705 | 23554.1
            dwd             | RSK                   | 550   | 1861.8
            dwd             | FX                    | 515   | 3678.7
            dinoloket       | Stand (cm t.o.v. NAP) | 3988  | 2228187
            uk_ea           | value                 | 1619  | 19.0
            envcanada       | Flow                  | 10297 | 232482.207
            ades            | Côte NGF              | 29    | 929.65
            hydroportail    | Valeur (en m³/s)      | 31    | 20847
            hubeau          | resultat_obs_elab     | 2     | 310000
            """)
    void holdWhatTheyShould(String file, String variable, int count, double sum) throws IOException {
        Path tidy = Files.writeString(
                folder.resolve("tidy.csv"),
                Run.ok("inspect --tidy", agency(file)).out());
        DoubleSummaryStatistics values = Run.table(tidy).stream()
                .filter(row -> row.getField("variable").equals(variable))
                .mapToDouble(row -> Run.number(row, "value"))
                .summaryStatistics();
        assertThat(values.getCount()).isEqualTo(count);
        assertThat(values.getSum()).isCloseTo(sum, within(1e-6));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            usgs_dv_0333 | discharge             | 03335000
            envcanada    | flow                  | 04JD005
            dinoloket    | Stand (cm t.o.v. NAP) | B33F0080-001
            knmi         | EV24                  | 260
            dwd          | TMK                   | 1550
            meteofrance  | TX                    | 34008001
            """)
    void canBeForecast(String file, StringBuilder target, String station) throws IOException {
        Run.ok(
                "forecast",
                agency(file),
                "--target",
                target,
                "--station",
                station,
                "--lead 2 --model linear --out",
                folder);
        assertThat(Run.table(folder.resolve("forecast.csv")))
                .extracting(row -> row.getField("station"))
                .containsExactly(station, station);
    }

    @Test
    void showTheRepeatedRowsOfAFilledWell() {
        assertThat(Run.ok("inspect", Run.real("wells-france/02923X0007_F.csv")).out())
                .contains("repeated rows", "2018-09");
    }

    private static Path agency(String start) throws IOException {
        try (Stream<Path> files = Files.list(Run.real("agency"))) {
            return files.filter(file -> file.getFileName().toString().startsWith(start))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
