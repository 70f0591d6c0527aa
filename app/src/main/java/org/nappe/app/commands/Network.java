package org.nappe.app.commands;

import java.util.List;
import java.util.stream.Stream;
import org.nappe.app.report.Intake;
import org.nappe.engine.network.Failure;
import org.nappe.tables.StationRecord;

/**
 * The stations that hold a column, each with the inputs that others lend it.
 *
 * @param unreadable those whose files were refused
 */
record Network(List<Intake> intakes, List<Failure> unreadable) {
    /** Whether there is more than one station, be it unreadable. */
    boolean isNetwork() {
        return intakes.size() + unreadable.size() > 1;
    }

    List<StationRecord> records() {
        return intakes.stream().map(Intake::record).toList();
    }

    /** The first station, whose notices and files are those of all. */
    Intake first() {
        return intakes.get(0);
    }

    /** These failures and some later ones. */
    List<Failure> failures(List<Failure> later) {
        return Stream.concat(unreadable.stream(), later.stream()).toList();
    }
}
