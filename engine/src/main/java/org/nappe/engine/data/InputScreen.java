package org.nappe.engine.data;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nappe.api.series.Series;
import org.nappe.engine.splits.Span;

/** Finds the inputs that cannot help. It is given training periods only. */
final class InputScreen {
    private static final double CORRELATION_OF_A_COPY = 0.9995;

    private InputScreen() {}

    /** Why nothing can be learnt from an input, if that is so. */
    static Optional<String> useless(Series input, Series target) {
        double[] values = Span.of(target)
                .periods()
                .filter(input::has)
                .mapToDouble(input::value)
                .toArray();
        if (values.length == 0) {
            return Optional.of("it has no values in the training period");
        }
        boolean constant = IntStream.range(0, values.length).allMatch(i -> values[i] == values[0]);
        return constant ? Optional.of("it is constant in the training period") : Optional.empty();
    }

    /** Whether an input is the target in another unit or from another datum. */
    static boolean copies(Series input, Series target) {
        SimpleRegression line = new SimpleRegression();
        Span.of(target)
                .periods()
                .filter(t -> target.has(t) && input.has(t))
                .forEach(t -> line.addData(input.value(t), target.value(t)));
        return line.getN() >= 10 && Math.abs(line.getR()) > CORRELATION_OF_A_COPY;
    }

    /** Whether an input is missing for most of the observations that the leading inputs cover. */
    static boolean isSparse(Series input, Series target, Span covered) {
        long observed = covered.periods().filter(target::has).count();
        return 2 * covered.periods().filter(t -> target.has(t) && input.has(t)).count() < observed;
    }
}
