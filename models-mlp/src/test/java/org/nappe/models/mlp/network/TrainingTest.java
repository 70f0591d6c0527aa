package org.nappe.models.mlp.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainingTest {
    private final Random random = new Random(1);
    private final Network small = new Network(3, 2);
    private final double[] teacher = {1, -0.5, 0.3, 0.2, -0.4, 0.8, 0.9, -0.3, 1.2, -0.7, 0.1};

    @ParameterizedTest
    @CsvSource({"1,1,5", "4,3,37", "7,5,1400"})
    void derivativesMatchFiniteDifferences(int inputs, int hidden, int count) {
        Network network = new Network(inputs, hidden);
        double[][] rows = rows(count, inputs);
        double[] response = random.doubles(count).toArray();
        double[] weights = random.doubles(network.size(), -1, 1).toArray();
        double[] outputs = outputs(network, weights, rows);
        double[] errors = IntStream.range(0, count)
                .mapToDouble(row -> response[row] - outputs[row])
                .toArray();
        double[][] jacobian = new double[network.size()][];
        Arrays.setAll(jacobian, i -> derivatives(network, weights, i, rows));

        Sample sample = sample(rows, response);
        ForwardPass pass = new ForwardPass(network, sample);
        assertThat(pass.run(weights)).isCloseTo(dot(errors, errors), within(1e-9));
        double[] downhill = new Gradient(network, sample).downhill(pass);
        double[][] curvature = new Curvature(network, sample).at(pass);
        for (int i = 0; i < network.size(); i++) {
            assertThat(downhill[i]).isCloseTo(dot(jacobian[i], errors), within(1e-8 * count));
            for (int j = i; j < network.size(); j++) {
                assertThat(curvature[i][j]).isCloseTo(dot(jacobian[i], jacobian[j]), within(2e-6 * count));
            }
        }
    }

    @Test
    void recoversTheNetworkThatMadeTheData() {
        double[][] rows = rows(200, 3);
        Sample sample = sample(rows, outputs(small, teacher, rows));
        double[] learnt = new LevenbergMarquardt(small, sample, 0, small.startingWeights(random)).run(100);
        double[][] unseen = rows(50, 3);
        assertThat(outputs(small, learnt, unseen)).containsExactly(outputs(small, teacher, unseen), within(1e-6));
    }

    @Test
    void endsWhereDecayBalancesTheGradient() {
        double[][] rows = rows(200, 3);
        Sample sample = sample(rows, outputs(small, teacher, rows));
        Descent descent = new LevenbergMarquardt(small, sample, 0.01, small.startingWeights(random));
        IntStream.range(0, 100).forEach(iteration -> descent.iterate());
        ForwardPass pass = new ForwardPass(small, sample);
        pass.run(descent.weights());
        double[] pull = Arrays.stream(descent.weights())
                .map(weight -> 0.01 * 200 * weight)
                .toArray();
        assertThat(new Gradient(small, sample).downhill(pass)).containsExactly(pull, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0", "1e30", "1e300", "NaN"})
    void weightsStayFiniteOnSingularOrOverflowingData(double value) {
        double[][] rows = {{value, value, 1}, {value, value, 2}};
        Sample sample = sample(rows, new double[] {1, value});
        double[] weights = new LevenbergMarquardt(small, sample, 0, small.startingWeights(random)).run(100);
        assertThat(Arrays.stream(weights)).allMatch(Double::isFinite);
    }

    @Test
    void earlyStoppingKeepsTheBestWeightsAndGivesUp() {
        // Only the output's bias moves, by 1 an iteration, so the best is the iteration nearest the mean of 3.25.
        double[] weights = new double[small.size()];
        Descent drifting = new Descent() {
            @Override
            public boolean iterate() {
                weights[weights.length - 1]++;
                return true;
            }

            @Override
            public double[] weights() {
                return weights.clone();
            }
        };
        EarlyStopping best = EarlyStopping.follow(drifting, 100, small, sample(rows(2, 3), new double[] {3, 3.5}));
        assertThat(best.weights()).endsWith(3);
        assertThat(best.error()).isEqualTo(0.125);
        assertThat(weights).endsWith(9);
    }

    private double[][] rows(int count, int inputs) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, row -> random.doubles(inputs, -2, 2).toArray());
        return rows;
    }

    private static Sample sample(double[][] rows, double[] response) {
        double[][] columns = new double[rows[0].length][];
        Arrays.setAll(
                columns, k -> Arrays.stream(rows).mapToDouble(row -> row[k]).toArray());
        return new Sample(columns, response);
    }

    private static double[] outputs(Network network, double[] weights, double[][] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> network.output(weights, row))
                .toArray();
    }

    private static double[] derivatives(Network network, double[] weights, int index, double[][] rows) {
        double[] above = weights.clone();
        double[] below = weights.clone();
        above[index] += 1e-5;
        below[index] -= 1e-5;
        return Arrays.stream(rows)
                .mapToDouble(row -> (network.output(above, row) - network.output(below, row)) / 2e-5)
                .toArray();
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
