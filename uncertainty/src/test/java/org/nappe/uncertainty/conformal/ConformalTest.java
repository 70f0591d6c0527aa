package org.nappe.uncertainty.conformal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.nappe.api.uncertainty.Distribution;
import org.nappe.uncertainty.Rig;
import org.nappe.uncertainty.errors.ErrorTable;

class ConformalTest {
    private static final int DAYS = 14_600;
    private static final int HALF = DAYS / 2;
    private static final IntFunction<double[]> ZERO = t -> new double[1];

    private final double[] noise = gaussian(5, DAYS);

    @Test
    void recoversTheQuantilesAndOddsOfNormalErrors() {
        Distribution band = bands(t -> noise[t], 0, Map.of("conformal.local", "false"))
                .spread()
                .at(HALF, 0);
        assertThat(band.upper(0.9)).isCloseTo(1.645, within(0.06));
        assertThat(band.lower(0.9)).isCloseTo(-1.645, within(0.06));
        assertThat(band.survival(1)).isCloseTo(0.1587, within(0.012));
    }

    @Test
    void holdsItsLevelInCalmAndInRoughSeasons() {
        IntToDoubleFunction winter = t -> Math.cos(2 * Math.PI * t / 365.25);
        IntToDoubleFunction target = t -> noise[t] * Math.exp(winter.applyAsDouble(t));
        Rig.Bands local = bands(target, 0, Map.of());
        assertThat(local.coverage(later().filter(t -> winter.applyAsDouble(t) > 0.5)))
                .isCloseTo(0.9, within(0.03));
        assertThat(local.coverage(later().filter(t -> winter.applyAsDouble(t) < -0.5)))
                .isCloseTo(0.9, within(0.03));
        assertThat(bands(target, 0, Map.of("conformal.local", "false"))
                        .coverage(later().filter(t -> winter.applyAsDouble(t) > 0.5)))
                .isLessThan(0.8);
    }

    @Test
    void adaptsToErrorsLargerThanAnyItHasSeen() {
        IntToDoubleFunction target = t -> noise[t] * (t < HALF ? 1 : 3);
        assertThat(bands(target, 3, Map.of("conformal.local", "false")).coverage(later()))
                .isCloseTo(0.9, within(0.015));
        assertThat(bands(target, 3, Map.of("conformal.local", "false", "conformal.adaptation", "0"))
                        .coverage(later()))
                .isLessThan(0.5);
    }

    @Test
    void usesOnlyOutcomesKnownAtTheOrigin() {
        int origin = HALF + 200;
        Rig.Bands plain = bands(t -> noise[t], 5, Map.of());
        Rig.Bands shaken = bands(t -> t > origin ? 99 : noise[t], 5, Map.of());
        assertThat(shaken.spread().at(origin, 5).upper(0.9))
                .isEqualTo(plain.spread().at(origin, 5).upper(0.9));
        assertThat(shaken.spread().at(origin + 9, 5).upper(0.9))
                .isGreaterThan(plain.spread().at(origin + 9, 5).upper(0.9));
    }

    /** Of 19 errors, a new one falls below the smallest and above the largest once in 20 each. */
    @Test
    void correctsForAFiniteSample() {
        ErrorTable table =
                ErrorTable.of(IntStream.rangeClosed(1, 19).asDoubleStream().toArray());
        assertThat(table.lower(0.9)).isCloseTo(1, within(1e-9));
        assertThat(table.upper(0.9)).isCloseTo(19, within(1e-9));
        assertThat(table.survival(25)).isStrictlyBetween(0.0, 0.05);
    }

    @Test
    void aPerfectModelGetsABandOfNoWidth() {
        Distribution band = bands(t -> 0, 1, Map.of()).spread().at(HALF, 1);
        assertThat(new double[] {band.lower(0.9), band.upper(0.9), band.cumulative(-1), band.cumulative(1)})
                .containsExactly(new double[] {0, 0, 0, 1}, within(0.0));
    }

    @Property(seed = "6", tries = 100)
    void quantilesAndProbabilitiesAreInverse(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.99) double spot) {
        ErrorTable table = ErrorTable.of(gaussian(seed, 10 + Math.floorMod(seed, 900)));
        double probability = spot * spot;
        assertThat(table.cumulative(table.quantile(probability))).isCloseTo(probability, within(1e-9));
    }

    private static Rig.Bands bands(IntToDoubleFunction target, int lead, Map<String, String> options) {
        return new Rig(DAYS, target, ZERO, lead).apply("conformal", options);
    }

    private static IntStream later() {
        return IntStream.range(HALF, DAYS);
    }

    private static double[] gaussian(long seed, int count) {
        Random random = new Random(seed);
        return IntStream.range(0, count).mapToDouble(i -> random.nextGaussian()).toArray();
    }
}
