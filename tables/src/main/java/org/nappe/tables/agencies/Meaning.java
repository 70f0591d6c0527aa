package org.nappe.tables.agencies;

import org.jspecify.annotations.Nullable;
import org.nappe.api.series.Role;

/**
 * What an agency means by a column.
 *
 * @param role what it measures, if its name does not tell
 * @param tenths whether it counts tenths of its unit
 * @param traces whether -1 stands for too little to measure
 * @param code whether it is no measurement, although it looks like one
 */
public record Meaning(
        String name, String description, @Nullable Role role, boolean tenths, boolean traces, boolean code) {
    static Meaning plain(String name) {
        return described(name, "", null);
    }

    static Meaning described(String name, String description, @Nullable Role role) {
        return new Meaning(name, description, role, false, false, false);
    }

    static Meaning code(String name) {
        return new Meaning(name, "", null, false, false, true);
    }
}
