package org.nappe.engine.checks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.nappe.api.InputException;
import org.nappe.api.State;
import org.nappe.tables.Readings;
import org.nappe.tables.StationRecord;

/**
 * The changes that the user asks to be made to the readings. They are saved with a model, and made to newer data too.
 *
 * @param factors what to multiply a column by, under its name
 * @param masked the checks whose findings are left out
 */
public record Cleaning(Map<String, Double> factors, Set<Check> masked) {
    /** No change. */
    public static final Cleaning NONE = new Cleaning(Map.of(), Set.of());

    /** The record, scaled and then masked. A column that it lacks is passed over. */
    public StationRecord apply(StationRecord record, Consumer<String> notes) {
        List<Readings> variables = new ArrayList<>(record.variables());
        new TreeMap<>(factors)
                .forEach((column, factor) -> record.find(column).ifPresent(readings -> {
                    variables.set(record.variables().indexOf(readings), readings.times(factor));
                    notes.accept("'" + readings.name() + "' is multiplied by " + factor + ".");
                }));
        StationRecord scaled = new StationRecord(record.code(), List.copyOf(variables));
        return masked.isEmpty() ? scaled : mask(scaled, notes);
    }

    /** The ids of the masked checks. */
    public List<String> maskedIds() {
        return masked.stream().sorted().map(Check::id).toList();
    }

    private StationRecord mask(StationRecord record, Consumer<String> notes) {
        List<Readings> kept = new ArrayList<>();
        for (Readings readings : record.variables()) {
            BitSet left = new BitSet();
            Checks.of(record, readings.name()::equals).stream()
                    .filter(flaw -> masked.contains(flaw.check()))
                    .forEach(flaw -> left.or(flaw.indices()));
            if (!left.isEmpty()) {
                notes.accept(left.cardinality() + " of the " + readings.size() + " values of '" + readings.name()
                        + "' are masked.");
            }
            readings.without(left).ifPresent(kept::add);
        }
        if (kept.isEmpty()) {
            throw new InputException("--mask leaves no value at all. Mask less.");
        }
        return new StationRecord(record.code(), List.copyOf(kept));
    }

    /** The cleaning as it is saved. */
    public State state() {
        Map<String, Double> sorted = new TreeMap<>(factors);
        return State.builder()
                .texts("scaled", List.copyOf(sorted.keySet()))
                .numbers(
                        "factors",
                        sorted.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                .texts("masked", maskedIds())
                .build();
    }

    /** The cleaning that gave {@code state}. */
    public static Cleaning restore(State state) {
        Map<String, Double> factors = new TreeMap<>();
        state.texts("scaled").forEach(column -> factors.put(column, state.numbers("factors")[factors.size()]));
        return new Cleaning(factors, Check.masking(state.texts("masked")));
    }
}
