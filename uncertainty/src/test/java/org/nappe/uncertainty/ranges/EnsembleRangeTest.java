package org.nappe.uncertainty.ranges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.Distribution;
import org.nappe.uncertainty.Rig;

class EnsembleRangeTest {
    @Test
    void spansTheMembersAtEveryLevel() {
        Distribution band = new Rig(100, t -> t, t -> new double[] {t + 3, t - 1, t}, 1)
                .apply("ensemble", Map.of())
                .spread()
                .at(60, 1);
        assertThat(new double[] {band.lower(0.5), band.upper(0.99)}).containsExactly(59, 63);
    }

    @Test
    void refusesAModelWithOneMember() {
        assertThatThrownBy(() -> new Rig(100, t -> t, t -> new double[] {t}, 1).apply("ensemble", Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("only one");
    }
}
