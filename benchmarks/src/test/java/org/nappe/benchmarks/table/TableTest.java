package org.nappe.benchmarks.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void showsRatiosAndJudgesThemAgainstTargets() {
        List<Row> rows = List.of(
                Row.faster("fast", 0.002, "rival", 0.005, 2),
                Row.faster("slow", 0.002, "rival", 0.005, 8),
                Row.under("memory", 1234, 1000, "MB"));
        assertThat(rows).extracting(Row::missed).containsExactly(false, true, true);
        assertThat(Table.markdown(rows)).isEqualTo("""
                | Benchmark | Nappe   | Beside     | Ratio | Target        | Result |
                | --------- | ------- | ---------- | ----- | ------------- | ------ |
                | fast      | 2 ms    | rival 5 ms | 2.5x  | at least 2x   | met    |
                | slow      | 2 ms    | rival 5 ms | 2.5x  | at least 8x   | MISSED |
                | memory    | 1230 MB |            |       | under 1000 MB | MISSED |
                """);
    }
}
