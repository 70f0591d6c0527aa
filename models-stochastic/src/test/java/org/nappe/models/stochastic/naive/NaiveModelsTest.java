package org.nappe.models.stochastic.naive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;
import org.nappe.models.stochastic.Trial;

class NaiveModelsTest {
    private static final double ANGLE = 2 * Math.PI / 365;

    private final Station wave = Trial.station(new Series(
            "head",
            Role.LEVEL,
            IntStream.range(0, 3 * 365).mapToDouble(t -> Math.cos(ANGLE * t)).toArray()));

    @Test
    void persistenceHoldsTheValueAtTheOrigin() {
        assertThat(Trial.train("persistence", wave, 9, Map.of()).predict(40, 9).value(9))
                .isEqualTo(Math.cos(ANGLE * 40));
    }

    /** The mean of 31 days scales a cosine by sin(31a/2)/(31·sin(a/2)). */
    @Test
    void climatologySmoothsTheYear() {
        double damping = Math.sin(31 * ANGLE / 2) / (31 * Math.sin(ANGLE / 2));
        assertThat(Trial.train("climatology", wave, 9, Map.of()).predict(360, 9).value(9))
                .isCloseTo(damping * Math.cos(ANGLE * 4), within(1e-12));
    }
}
