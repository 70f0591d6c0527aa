package org.nappe.models.stochastic.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nappe.api.model.Prediction;
import org.nappe.api.model.Predictor;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;
import org.nappe.models.stochastic.Trial;

class LinearTest {
    private final Random random = new Random(4);

    /** With one standardised column, ridge divides the least-squares slope by 1 + penalty. */
    @Test
    void shrinksAsRidgeMust() {
        double[] x = noise(200);
        double mean = Arrays.stream(x).average().orElseThrow();
        Station station =
                Trial.station(level(Arrays.stream(x).map(value -> 3 + 2 * value).toArray()), input("x", x));
        Map<String, String> options = Map.of("linear.window", "1", "linear.memory", "false", "linear.penalty", "1");
        assertThat(Trial.train("linear", station, 0, options).predict(17, 0).value(0))
                .isCloseTo(3 + 2 * mean + (x[17] - mean), within(1e-9));
    }

    /** The best forecast of an AR(1) process is φʰ·y, at the leads that are interpolated too. */
    @Test
    void findsTheBestForecastOfAnAutoregression() {
        double[] y = noise(40_000);
        IntStream.range(1, y.length).forEach(t -> y[t] += 0.9 * y[t - 1]);
        Predictor model = Trial.train("linear", Trial.station(level(y)), 20, Map.of());
        for (int lead = 1; lead <= 20; lead++) {
            int h = lead;
            double squared = IntStream.range(100, 600)
                    .mapToDouble(t -> Math.pow(model.predict(t, 20).value(h) - Math.pow(0.9, h) * y[t], 2))
                    .average()
                    .orElseThrow();
            assertThat(Math.sqrt(squared))
                    .as("lead %d, where y has a deviation of 2.3", h)
                    .isLessThan(0.2);
        }
    }

    /**
     * y(t + 1) = 0.8·y(t) + 0.5·x(t), where x repeats itself each year, so that its means for the date are its true
     * values.
     */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRecursionFollowsTheProcessUnderTheExpectedInputs(boolean memory) {
        double[] year = noise(367);
        double[] x = IntStream.range(0, 1100)
                .mapToDouble(t -> year[LocalDate.of(2001, 1, 1).plusDays(t).getDayOfYear()])
                .toArray();
        double[] y = new double[x.length];
        IntStream.range(1, y.length).forEach(t -> y[t] = 0.8 * y[t - 1] + 0.5 * x[t - 1]);
        Map<String, String> options =
                Map.of("linear.strategy", "recursive", "linear.penalty", "0", "linear.memory", String.valueOf(memory));

        Prediction forecast = Trial.train("linear", Trial.station(level(y), input("x", x)), 30, options)
                .predict(900, 30);

        IntStream.rangeClosed(1, 30).forEach(h -> assertThat(forecast.value(h)).isCloseTo(y[900 + h], within(1e-4)));
    }

    /**
     * Long windows take a shortcut to their products. An exact relation must still come out exactly, across a gap too.
     */
    @Test
    void findsAnExactRelationAmongManyLags() {
        double[] x = noise(3000);
        IntToDoubleFunction truth = t -> 5 + 2 * x[t - 3] - x[t - 37];
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(t -> t < 37 || (t > 1000 && t < 1100) ? Double.NaN : truth.applyAsDouble(t))
                .toArray();

        Predictor model = Trial.train(
                "linear",
                Trial.station(level(y), input("x", x)),
                0,
                Map.of("linear.window", "40", "linear.memory", "false", "linear.penalty", "0"));

        IntStream.range(1001, 1100)
                .forEach(t -> assertThat(model.predict(t, 0).value(0)).isCloseTo(truth.applyAsDouble(t), within(1e-8)));
    }

    @Test
    void thePenaltyChosenOutOfFoldIgnoresNoise() {
        Station station = Trial.station(level(noise(300)), input("a", noise(300)), input("b", noise(300)));
        assertThat(spread(Trial.train("linear", station, 0, Map.of())))
                .isLessThan(0.1)
                .isLessThan(spread(Trial.train("linear", station, 0, Map.of("linear.penalty", "0"))) / 3);
    }

    @Test
    void aWeeklyTargetOnADailyGridStillGetsEveryLead() {
        double[] y = IntStream.range(0, 3000)
                .mapToDouble(t -> t % 7 == 0 ? 0.01 * t : Double.NaN)
                .toArray();
        assertThat(Trial.train("linear", Trial.station(level(y)), 10, Map.of())
                        .predict(700, 10)
                        .value(3))
                .isCloseTo(7.03, within(1e-6));
    }

    private static double spread(Predictor model) {
        double[] values = IntStream.range(10, 300)
                .mapToDouble(t -> model.predict(t, 0).value(0))
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        return Arrays.stream(values)
                .map(value -> Math.abs(value - mean))
                .average()
                .orElseThrow();
    }

    private double[] noise(int count) {
        return IntStream.range(0, count).mapToDouble(t -> random.nextGaussian()).toArray();
    }

    private static Series level(double[] values) {
        return new Series("head", Role.LEVEL, values);
    }

    private static Series input(String name, double[] values) {
        return new Series(name, Role.STATE, values);
    }
}
