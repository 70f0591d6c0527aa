package org.nappe.models.mlp;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nappe.api.InputException;
import org.nappe.api.series.TimeGrid;

/** The cases that judge early stopping, and are not learnt from meanwhile. */
final class StopBlock {
    static final String FORM = "|\\d{4}-\\d\\d-\\d\\d\\.\\.\\d{4}-\\d\\d-\\d\\d";

    private static final int RUNS = 12;
    private static final int FEWEST_CASES = 10;

    private final boolean[] stops;
    private final boolean[] learns;

    /**
     * The cases whose outcomes lie in the given dates. With none given, or where those are held out, it is every third
     * of twelve runs, so that it meets wet years and dry ones.
     *
     * @param origins of the cases, ascending
     */
    StopBlock(int[] origins, int lead, TimeGrid grid, String dates) {
        int count = origins.length;
        stops = new boolean[count];
        learns = new boolean[count];
        IntPredicate chosen = row -> (long) row * RUNS / count % 3 == 2;
        if (!dates.isEmpty()) {
            int from = grid.indexOf(day(dates.substring(0, 10)).atStartOfDay());
            int to = grid.indexOf(day(dates.substring(12)).atTime(LocalTime.MAX));
            if (to < from) {
                throw new InputException("mlp.stop-block ends before it starts. Swap its dates.");
            }
            IntPredicate dated = row -> origins[row] >= from && origins[row] <= to;
            long inside = IntStream.range(0, count).filter(dated).count();
            chosen = inside >= FEWEST_CASES && count - inside >= FEWEST_CASES ? dated : chosen;
        }
        // A case whose outcome falls on the other side belongs to neither.
        int border = Integer.MAX_VALUE;
        for (int row = count - 1; row >= 0; row--) {
            border = row + 1 < count && chosen.test(row) != chosen.test(row + 1) ? origins[row + 1] : border;
            stops[row] = origins[row] + lead < border && chosen.test(row);
            learns[row] = origins[row] + lead < border && !chosen.test(row);
        }
    }

    boolean stops(int row) {
        return stops[row];
    }

    boolean learns(int row) {
        return learns[row];
    }

    private static LocalDate day(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException impossible) {
            throw new InputException(
                    "mlp.stop-block has the date " + text + ", which does not exist. Correct it.", impossible);
        }
    }
}
