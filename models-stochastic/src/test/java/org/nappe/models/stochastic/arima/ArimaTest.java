package org.nappe.models.stochastic.arima;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nappe.api.model.Predictor;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.models.stochastic.Trial;

class ArimaTest {
    private final Random random = new Random(5);
    private final double[] shocks =
            DoubleStream.generate(random::nextGaussian).limit(6000).toArray();

    /** For y(t) = 0.7·y(t − 1) + e(t) + 0.4·e(t − 1), the best forecast is 0.7^(h − 1)·(0.7·y + 0.4·e). */
    @Test
    void findsTheBestForecastOfAnArmaAcrossAGap() {
        double[] y = arma();
        double[] gappy = y.clone();
        Arrays.fill(gappy, 1000, 1500, Double.NaN);
        Predictor model = train(gappy);

        IntStream.range(3000, 3050)
                .forEach(t -> assertThat(model.predict(t, 3).value(3))
                        .isCloseTo(0.49 * (0.7 * y[t] + 0.4 * shocks[t]), within(0.2)));
    }

    @Test
    void takesTheDifferencesOfASum() {
        double[] changes = arma();
        double[] y = changes.clone();
        Arrays.parallelPrefix(y, Double::sum);
        Predictor model = train(y);

        IntStream.range(3000, 3050)
                .forEach(t -> assertThat(model.predict(t, 3).value(2))
                        .isCloseTo(y[t] + 1.7 * (0.7 * changes[t] + 0.4 * shocks[t]), within(0.3)));
    }

    private double[] arma() {
        double[] y = new double[shocks.length];
        IntStream.range(1, y.length).forEach(t -> y[t] = 0.7 * y[t - 1] + shocks[t] + 0.4 * shocks[t - 1]);
        return y;
    }

    private static Predictor train(double[] y) {
        return Trial.train("arima", Trial.station(new Series("head", Role.LEVEL, y)), 3, Map.of());
    }
}
