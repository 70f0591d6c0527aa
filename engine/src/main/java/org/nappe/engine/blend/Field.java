package org.nappe.engine.blend;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nappe.api.model.Capability;
import org.nappe.api.model.Effort;
import org.nappe.api.model.RegressionTrainer;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Station;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.models.Variant;
import org.nappe.engine.splits.Span;

/**
 * Who enters {@code auto}: each model that suits the station, and further uses of those that declare the options for
 * them.
 */
record Field(Variant variant, Station station, int lead) {
    private static final int LONG_WINDOW = 30;

    /** Long windows are tried on a record of at least so many times their length. */
    private static final int WINDOWS_IN_A_RECORD = 20;

    /** The entrants among some trainers that can do the task. If none says that it suits, all enter. */
    List<Entrant> entrants(List<Trainer> able) {
        List<Trainer> suited = able.stream()
                .filter(trainer -> trainer.suits(station) && trainer.effort().compareTo(variant.effort()) <= 0)
                .toList();
        return suited.isEmpty()
                ? able.stream().map(trainer -> Entrant.of(trainer, variant)).toList()
                : Stream.concat(
                                suited.stream().flatMap(trainer -> uses(trainer).stream()),
                                able.stream()
                                        .filter(trainer -> !suited.contains(trainer))
                                        .flatMap(this::shrunk))
                        .toList();
    }

    /** A simulation has one lead to fit, which leaves time for a slow ensemble with few members. */
    private Stream<Entrant> shrunk(Trainer trainer) {
        boolean fits = lead == 0
                && variant.effort() == Effort.NORMAL
                && trainer.suits(station)
                && trainer.options().stream()
                        .anyMatch(option -> option.name().equals("members")
                                && option.parse("2").isPresent());
        return fits
                ? Stream.of(use(Entrant.of(trainer, variant), "two members", Map.of("members", "2"), false))
                : Stream.of();
    }

    private List<Entrant> uses(Trainer trainer) {
        Entrant plain = Entrant.of(trainer, variant);
        List<Entrant> uses = new ArrayList<>(List.of(plain));
        if (!(trainer instanceof RegressionTrainer)) {
            return uses;
        }
        if (lead == 0 || variant.effort() == Effort.THOROUGH) {
            uses.addAll(decays(plain));
        }
        if (lead == 0) {
            return uses;
        }
        // Only what is quicker than the effort allows has time for more than one entry.
        boolean spare = trainer.effort() == Effort.QUICK || trainer.effort().compareTo(variant.effort()) < 0;
        if (spare && lead > 1 && !variant.options().containsKey(trainer.id() + ".strategy")) {
            uses.add(use(plain, "recursive", Map.of("strategy", "recursive"), false));
        }
        if (spare
                && variant.effort() != Effort.QUICK
                && Span.of(station.target()).size() >= WINDOWS_IN_A_RECORD * LONG_WINDOW) {
            String window = String.valueOf(LONG_WINDOW);
            uses.add(use(
                    plain,
                    "long windows",
                    Map.of("memory", "false", "order", window, "window", window, "leads", "4"),
                    false));
        }
        boolean traceable =
                !station.inputs().isEmpty() && trainer.capabilities().contains(Capability.SIMULATE);
        if (traceable
                && (trainer.capabilities().contains(Capability.ENSEMBLE)
                        || (variant.effort() == Effort.THOROUGH && spare))) {
            Stream.concat(Stream.of(plain), decays(plain).stream().limit(1))
                    .forEach(simulation -> uses.add(use(simulation, "weather traces", Map.of(), true)));
        }
        return uses;
    }

    /** A well with thresholds wants a supple network, and one that drifts a stiff one. */
    private static List<Entrant> decays(Entrant plain) {
        return plain.trainer().options().stream()
                .filter(option -> option.name().equals("decay") && option.defaultValue() instanceof Double)
                .flatMap(option -> Stream.of(Map.entry("supple", 1 / 3.0), Map.entry("stiff", 3.0))
                        .flatMap(change -> Stream.of(String.valueOf((Double) option.defaultValue() * change.getValue()))
                                .filter(decay -> option.parse(decay).isPresent())
                                .map(decay -> use(plain, change.getKey(), Map.of("decay", decay), false))))
                .toList();
    }

    private static Entrant use(Entrant plain, String how, Map<String, String> settings, boolean traced) {
        Map<String, String> options = new TreeMap<>(plain.options());
        settings.forEach((name, value) -> options.put(plain.trainer().id() + "." + name, value));
        return new Entrant(
                plain.label() + ", " + how, plain.trainer(), options, plain.transform(), traced, Optional.empty());
    }
}
