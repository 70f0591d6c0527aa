package org.nappe.api.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PredictionTest {
    @Test
    void isTheMedianOfItsMembers() {
        Prediction prediction =
                Prediction.ofMembers(2, h -> h == 1 ? new double[] {9, 1, 2} : new double[] {9, 1, 2, 4});
        assertThat(prediction.value(1)).isEqualTo(2);
        assertThat(prediction.value(2)).isEqualTo(3);
    }

    @Test
    void isUnknownIfAnyMemberIs() {
        assertThat(Prediction.ofMembers(0, h -> new double[] {1, Double.NaN, 2}).value(0))
                .isNaN();
    }

    @Test
    void spreadsFittedLeadsFromTheFirstToTheLongest() {
        assertThat(Leads.spread(64, 4)).containsExactly(1, 4, 16, 64);
        assertThat(Leads.spread(9, 8))
                .hasSize(8)
                .doesNotHaveDuplicates()
                .isSorted()
                .endsWith(9);
        assertThat(Leads.spread(0, 4)).containsExactly(0);
    }
}
