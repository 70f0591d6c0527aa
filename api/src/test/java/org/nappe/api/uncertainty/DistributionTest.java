package org.nappe.api.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0.5",
        "-1, 0.15865525393145707",
        "-3, 0.0013498980316300946",
        "-3.5, 0.00023262907903552502",
        "-8, 6.220960574271784e-16"
    })
    void theNormalMatchesItsTable(double z, double probability) {
        Distribution normal = Distribution.normal(10, 2);
        assertThat(normal.cumulative(10 + 2 * z)).isCloseTo(probability, withinPercentage(1e-9));
        assertThat(normal.survival(10 - 2 * z)).isCloseTo(probability, withinPercentage(1e-9));
        assertThat(normal.quantile(probability)).isCloseTo(10 + 2 * z, within(1e-9));
    }

    @Test
    void eachValueOfASampleStandsInTheMiddleOfItsShare() {
        Distribution sample = Distribution.of(new double[] {4, 1, 2, 8});
        assertThat(sample.quantile(0.5)).isEqualTo(3);
        assertThat(DoubleStream.of(0, 1, 6, 8).map(sample::cumulative)).containsExactly(0.0, 0.125, 0.75, 1.0);
    }
}
