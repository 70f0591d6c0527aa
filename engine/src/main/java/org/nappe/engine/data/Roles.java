package org.nappe.engine.data;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nappe.api.InputException;
import org.nappe.api.series.Role;
import org.nappe.tables.Readings;
import org.nappe.tables.StationRecord;
import org.nappe.tables.Variable;

/** Which columns are used as inputs, and as what. Several temperature columns are averaged into one input. */
public record Roles(List<String> rain, List<String> pet, List<String> temperature, List<String> others) {
    /** No inputs. */
    public static final Roles NONE = new Roles(List.of(), List.of(), List.of(), List.of());

    /** The roles that the names of the columns suggest, for every column but the target. */
    public static Roles recognise(StationRecord record, String target) {
        List<Variable> left = new ArrayList<>(
                record.variables().stream().map(Readings::variable).toList());
        left.removeIf(column -> column.name().equals(target));
        List<String> rain = take(left, column -> column.role() == Role.RAIN, left.size());
        List<String> pet = take(left, column -> column.role() == Role.PET, 1);
        List<String> temperature = new ArrayList<>(take(left, column -> column.role() == Role.TEMPERATURE, 1));
        if (temperature.isEmpty()
                && left.stream().anyMatch(Variable::isHighestTemperature)
                && left.stream().anyMatch(Variable::isLowestTemperature)) {
            temperature.addAll(take(left, Variable::isHighestTemperature, 1));
            temperature.addAll(take(left, Variable::isLowestTemperature, 1));
        }
        return new Roles(
                rain,
                pet,
                List.copyOf(temperature),
                left.stream().map(Variable::name).toList());
    }

    /** Every column in use. */
    public List<String> columns() {
        return Stream.of(rain, pet, temperature, others).flatMap(List::stream).toList();
    }

    /** The same roles under the columns' exact names, refusing a column that is absent, the target, or named twice. */
    Roles checkedAgainst(StationRecord record, String target) {
        Roles exact = new Roles(
                exact(record, rain, "--rain"),
                exact(record, pet, "--pet"),
                exact(record, temperature, "--temperature"),
                exact(record, others, "--input"));
        Set<String> seen = new HashSet<>();
        for (String column : exact.columns()) {
            if (column.equals(target)) {
                throw new InputException("'" + column + "' is the target, so it cannot be an input too."
                        + " Leave it out: a forecast uses its past anyway.");
            }
            if (!seen.add(column)) {
                throw new InputException("The column '" + column + "' is given two roles. Name it once.");
            }
        }
        return exact;
    }

    /** The same roles, for the given columns alone. */
    Roles keeping(Predicate<String> kept) {
        return new Roles(
                rain.stream().filter(kept).toList(),
                pet.stream().filter(kept).toList(),
                temperature.stream().filter(kept).toList(),
                others.stream().filter(kept).toList());
    }

    /** The inputs, with the one that decides which periods are covered first. */
    List<Source> sources(StationRecord record) {
        List<Source> sources = new ArrayList<>();
        rain.forEach(name -> sources.add(new Source(Role.RAIN, List.of(name))));
        pet.forEach(name -> sources.add(new Source(Role.PET, List.of(name))));
        if (!temperature.isEmpty()) {
            sources.add(new Source(Role.TEMPERATURE, temperature));
        }
        for (String name : others) {
            Role named = record.require(name, "--input").variable().role();
            sources.add(new Source(
                    named.isSummed() ? Role.AMOUNT : named == Role.TEMPERATURE ? Role.STATE : named, List.of(name)));
        }
        return sources;
    }

    private static List<String> exact(StationRecord record, List<String> names, String flag) {
        return names.stream().map(name -> record.require(name, flag).name()).toList();
    }

    private static List<String> take(List<Variable> columns, Predicate<Variable> wanted, int most) {
        List<Variable> taken = columns.stream().filter(wanted).limit(most).toList();
        columns.removeAll(taken);
        return taken.stream().map(Variable::name).toList();
    }
}
