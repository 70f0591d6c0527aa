package org.nappe.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nappe.api.InputException;

/**
 * All that the files hold of one station.
 *
 * @param code the station's code in the files, or an empty string if they give none
 */
public record StationRecord(String code, List<Readings> variables) {
    /** The variable of this name or, failing that, of a name that differs only in case. */
    public Optional<Readings> find(String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst()
                .or(() -> variables.stream()
                        .filter(variable -> variable.name().equalsIgnoreCase(name.strip()))
                        .findFirst());
    }

    /** The variable of this name, which {@code askedBy} (a flag, or "the model") cannot do without. */
    public Readings require(String name, String askedBy) {
        return find(name).orElseThrow(() -> {
            String files = variables.stream().map(Readings::source).distinct().collect(Collectors.joining(", "));
            String names = variables.stream().map(Readings::name).collect(Collectors.joining(", "));
            return new InputException(
                    "There is no column of numbers named '" + name + "' in " + files + ", as " + askedBy
                            + " asks. The columns are: " + names + ". Use one of them, or add the file that holds it.");
        });
    }
}
