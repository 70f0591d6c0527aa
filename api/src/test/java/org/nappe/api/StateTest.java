package org.nappe.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class StateTest {
    @Test
    void cannotBeChangedThroughItsArrays() {
        double[] weights = {1, 2};
        State state = State.builder().numbers("weights", weights).build();
        weights[0] = 9;
        state.numbers("weights")[1] = 9;
        assertThat(state.numbers("weights")).containsExactly(1, 2);
    }

    @Test
    void isEqualByContentDownToItsParts() {
        assertThat(nested(Double.NaN)).isEqualTo(nested(Double.NaN)).isNotEqualTo(nested(1));
    }

    @Test
    void namesAnEntryThatItLacks() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> nested(1).number("bias"))
                .withMessageContaining("'bias'");
    }

    private static State nested(double value) {
        return State.builder()
                .part("inner", State.builder().numbers("x", value).build())
                .build();
    }
}
