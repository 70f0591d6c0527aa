package org.nappe.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptionTest {
    private final Option<Integer> hidden = Option.integer("hidden", 5, 1, 100, "Units.");

    @Test
    void readsValuesOfItsTypeAndRange() {
        assertThat(hidden.parse(" 100 ")).contains(100);
        assertThat(Option.number("decay", 0.1, 0, 1, "Decay.").parse("1e-3")).contains(0.001);
        assertThat(Option.flag("local", true, "Local.").parse("false")).contains(false);
        assertThat(Option.choice("rule", List.of("a", "b"), "Rule.").parse("b")).contains("b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "101", "2.5", "NaN", "Infinity", "5d", "", "five"})
    void refusesTheRest(String text) {
        assertThat(hidden.parse(text)).isEmpty();
    }

    @Test
    void refusesADefaultOutsideItsRange() {
        assertThatIllegalArgumentException().isThrownBy(() -> Option.integer("hidden", 0, 1, 9, "Units."));
    }
}
