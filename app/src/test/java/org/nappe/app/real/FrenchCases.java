package org.nappe.app.real;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nappe.app.Run;

/** The 77 cases of the French wells: 93 days from each 15 October of 2016 to 2022, but for one that is all fill. */
final class FrenchCases {
    static final String FLAGS = "--leave-out 02923X0007_F@2018-10-15 --origins "
            + IntStream.rangeClosed(2016, 2022)
                    .mapToObj(year -> year + "-10-15")
                    .collect(Collectors.joining(","));

    private FrenchCases() {}

    static double meanRmsse(Path results) {
        List<NamedCsvRecord> wells = Run.table(results.resolve("scores.csv")).stream()
                .filter(row -> row.getField("metric").equals("rmsse")
                        && row.getField("lead").equals("93"))
                .toList();
        assertThat(wells.stream().mapToDouble(row -> Run.number(row, "count")).sum())
                .isEqualTo(77);
        return wells.stream()
                        .mapToDouble(row -> Run.number(row, "count") * Run.number(row, "value"))
                        .sum()
                / 77;
    }
}
