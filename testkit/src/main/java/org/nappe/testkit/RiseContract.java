package org.nappe.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nappe.api.model.RiseEstimator;

/** What every estimator of a river's rise must do. */
public abstract class RiseContract extends PluginContract<RiseEstimator> {
    /** For subclasses. */
    protected RiseContract() {
        super(RiseEstimator.class);
    }

    /** Its odds are probabilities, and a larger rise is never likelier. */
    @Test
    public void givesFallingOdds() {
        double[] odds = odds(plugin(), 1).get();
        assertTrue(
                IntStream.range(0, odds.length).allMatch(i -> odds[i] >= 0 && odds[i] <= (i == 0 ? 1 : odds[i - 1])),
                "These are no falling probabilities: " + Arrays.toString(odds));
    }

    /** The same days give the same odds. */
    @Test
    public void isRepeatable() {
        assertArrayEquals(odds(plugin(), 1).get(), odds(plugin(), 1).get(), "Two estimates differ");
    }

    /** One estimator serves several rivers at once. */
    @Test
    public void isThreadSafe() {
        RiseEstimator estimator = plugin();
        assertIndependent(i -> odds(estimator, 1 + i));
    }

    private static Supplier<double[]> odds(RiseEstimator estimator, long seed) {
        Random random = new Random(seed);
        RiseEstimator.Rise rise = estimator.estimate(new RiseEstimator.SimilarDays(
                100,
                random.doubles(200, 100, 110).boxed().toList().stream()
                        .map(today -> new RiseEstimator.Day(
                                today,
                                today * random.nextDouble(0.85, 0.95)
                                        + (random.nextDouble() < 0.3 ? 60 * random.nextExponential() : 0)))
                        .toList(),
                List.of()));
        return () -> DoubleStream.of(1, 10, 50, 200).map(rise::exceedance).toArray();
    }
}
