package org.nappe.tables;

import org.nappe.api.series.Role;
import org.nappe.tables.cells.Quantities;

/**
 * What a column of numbers is.
 *
 * @param heading the column's heading in the file, where the name is an agency's code put into words
 * @param description what the file says of it besides, such as its unit
 * @param role what its name or description suggests that it measures
 * @param source the name of the file that it was first seen in
 */
public record Variable(String name, String heading, String description, Role role, String source) {
    /** A variable of which only the name is known. */
    public static Variable named(String name, String source) {
        return new Variable(name, name, "", Quantities.role(name), source);
    }

    /** The same variable under another name. */
    public Variable renamed(String other) {
        return new Variable(other, heading, description, role, source);
    }

    /** Whether it is said to be measured downward, so that it grows as the water falls. */
    public boolean isDepth() {
        return role == Role.LEVEL && Quantities.isDepth(name + " " + description);
    }

    /** Whether it is the day's highest temperature. */
    public boolean isHighestTemperature() {
        return Quantities.isHighestTemperature(name);
    }

    /** Whether it is the day's lowest temperature. */
    public boolean isLowestTemperature() {
        return Quantities.isLowestTemperature(name);
    }

    /** Whether its name or description gives inches as the unit. */
    public boolean isInInches() {
        return Quantities.isInInches(name + " " + description);
    }
}
