package org.nappe.engine.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Role;
import org.nappe.engine.plugins.PluginOptions;

/**
 * One thing that the search varies.
 *
 * @param option the model's option that it sets
 * @param notches its values. Several dials on one option each give a part, and the parts are joined by commas
 * @param start the notch to begin at
 */
record Dial(String option, List<String> notches, int start) {
    private static final List<Integer> WINDOWS = List.of(0, 1, 2, 3, 5, 8, 12, 18, 27, 40, 60);
    private static final int FIRST_WINDOW = 3;

    /** The dials of those options that the model declares, and the user has left open. */
    static List<Dial> of(Trainer trainer, List<Correlogram> inputs, PluginOptions given) {
        List<Dial> dials = new ArrayList<>();
        if (!given.has(trainer, "window")) {
            // Rain gauges see the same storms, so they share a window.
            inputs.stream()
                    .collect(Collectors.toMap(
                            input -> input.role() == Role.RAIN ? "rain" : input.name(),
                            input -> Math.max(input.memoryEffect(), input.responseTime() + 1),
                            Math::max,
                            LinkedHashMap::new))
                    .forEach((name, bound) -> dials.add(window(name, bound)));
        }
        dials.add(new Dial("order", List.of("1", "2", "3", "5", "8", "12"), 2));
        dials.add(new Dial("hidden", List.of("1", "2", "3", "5", "8"), 2));
        dials.add(new Dial("memory", List.of("false", "true"), 0));
        return dials.stream()
                .filter(dial -> !given.has(trainer, dial.option) && dial.suits(trainer))
                .toList();
    }

    private static Dial window(String name, int bound) {
        return new Dial(
                "windows",
                WINDOWS.stream()
                        .filter(window -> window <= Math.max(bound, FIRST_WINDOW))
                        .map(window -> name + ":" + window)
                        .toList(),
                WINDOWS.indexOf(FIRST_WINDOW));
    }

    private boolean suits(Trainer trainer) {
        return trainer.options().stream()
                .anyMatch(declared -> declared.name().equals(option)
                        && notches.stream()
                                .allMatch(notch -> declared.parse(notch).isPresent()));
    }
}
