package org.nappe.engine.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nappe.engine.splits.Span;
import org.nappe.tables.Readings;

/** Small statistics of a column, which the checks share. */
final class Runs {
    private Runs() {}

    /** The longest spans of indices below {@code size} that all pass a test. */
    static List<Span> where(int size, IntPredicate test) {
        List<Span> runs = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= size; i++) {
            if (i == size || !test.test(i)) {
                if (i > from) {
                    runs.add(new Span(from, i));
                }
                from = i + 1;
            }
        }
        return runs;
    }

    static DoubleStream values(Readings readings) {
        return IntStream.range(0, readings.size()).mapToDouble(readings::value);
    }

    /** The value that a share of the others lies below, or NaN if there are none. */
    static double quantile(DoubleStream values, double share) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(int) (share * (sorted.length - 1))];
    }

    static double days(Readings readings, Span span) {
        return (readings.second(span.last()) - readings.second(span.from())) / 86_400.0;
    }
}
