package org.nappe.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.Distribution;
import org.nappe.api.uncertainty.Experiment;
import org.nappe.api.uncertainty.Parameter;
import org.nappe.api.uncertainty.Propagator;

/**
 * What every propagator must do. Its function is a straight line with an uncertain height and slope, observed with
 * noise.
 */
public abstract class PropagatorContract extends PluginContract<Propagator> {
    private static final int OUTPUTS = 30;

    /** For subclasses. */
    protected PropagatorContract() {
        super(Propagator.class);
    }

    /** The first output is the height, 10 ± 0.5. Observations may narrow that. */
    @Test
    public void findsAKnownDistribution() {
        Propagator propagator = plugin();
        Distribution height = propagate(propagator, line(10, values -> true), 2).output(0);
        double width = height.quantile(0.8413) - height.quantile(0.1587);
        assertEquals(10, height.quantile(0.5), 0.2, "The median is wrong");
        assertTrue(
                width < 1.2 && width > (propagator.needsObservations() ? 0 : 0.8),
                "Two deviations should span 1, and span " + width);
    }

    /** The same function and seed give the same distribution on any number of threads. */
    @Test
    public void isRepeatable() {
        assertArrayEquals(
                quantiles(propagate(plugin(), line(10, values -> true), 1)),
                quantiles(propagate(plugin(), line(10, values -> true), 3)),
                "Two runs differ");
    }

    /** Runs that fail are left out or refused, and never averaged in. */
    @Test
    public void bearsGaps() {
        try {
            double[] found = quantiles(propagate(plugin(), line(10, values -> values[0] <= 10.6), 2));
            assertTrue(
                    Arrays.stream(found).allMatch(value -> value > 8 && value < 12),
                    "Failed runs show in the quantiles: " + Arrays.toString(found));
        } catch (InputException refusal) {
            assertFalse(String.valueOf(refusal.getMessage()).isBlank(), "A refusal needs a reason");
        }
    }

    /** One propagator serves several experiments at once. */
    @Test
    public void isThreadSafe() {
        Propagator propagator = plugin();
        assertIndependent(i -> {
            Propagator.Propagation found = propagate(propagator, line(10 + i, values -> true), 1);
            return () -> quantiles(found);
        });
    }

    private Propagator.Propagation propagate(Propagator propagator, Experiment experiment, int threads) {
        return with(propagator, threads, context -> propagator.propagate(experiment, context));
    }

    private static Experiment line(double height, Predicate<double[]> runs) {
        Random random = new Random(1);
        return new Experiment(
                        values -> IntStream.range(0, OUTPUTS)
                                .mapToDouble(x -> runs.test(values) ? values[0] + values[1] * x : Double.NaN)
                                .toArray(),
                        List.of(Parameter.normal("height", height, 0.5), Parameter.normal("slope", 0.3, 0.02)))
                .focusingOn(0, OUTPUTS - 1)
                .observing(IntStream.range(0, OUTPUTS)
                        .mapToDouble(x -> height + 0.3 * x + 0.1 * random.nextGaussian())
                        .toArray());
    }

    private static double[] quantiles(Propagator.Propagation found) {
        return DoubleStream.of(0.02, 0.5, 0.98).map(found.output(0)::quantile).toArray();
    }
}
