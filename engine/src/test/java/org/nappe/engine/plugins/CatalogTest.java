package org.nappe.engine.plugins;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nappe.api.State;
import org.nappe.api.model.Trainer;
import org.nappe.engine.Toys;

class CatalogTest {
    private final Trainer scrambler = new Toys.Scrambler(cases -> {});
    private final Catalog catalog = new Catalog(List.of(scrambler, new Toys.Widest()));

    @Test
    void refusesTwoPluginsOfOneId() {
        assertThatThrownBy(() -> new Catalog(List.of(scrambler, new Toys.Mean("scrambler", 0))))
                .hasMessageContainingAll("Scrambler", "Mean");
    }

    @Test
    void answersAnUnknownIdWithTheKnownOnes() {
        assertThatThrownBy(() -> catalog.require(Trainer.class, "widest")).hasMessageContaining("auto, scrambler");
    }

    @Test
    void checksOptionsAgainstTheirDeclarations() {
        assertThatThrownBy(() -> new PluginOptions(Map.of("scrambler.width", "1"), catalog))
                .hasMessageContaining("window, windows, order");
        assertThatThrownBy(() -> new PluginOptions(Map.of("scrambler.window", "-1"), catalog))
                .hasMessageContaining("from 0 to 1000");
    }

    @Test
    void refusesAStateFromANewerPlugin() {
        State saved = State.builder().numbers("state-version", 99).build();
        assertThatThrownBy(() -> Catalog.content(scrambler, saved)).hasMessageContaining("newer version");
    }
}
