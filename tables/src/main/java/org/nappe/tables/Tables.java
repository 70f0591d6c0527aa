package org.nappe.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nappe.api.InputException;
import org.nappe.tables.layout.TableReader;
import org.nappe.tables.network.Arrangement;
import org.nappe.tables.network.Found;
import org.nappe.tables.network.Listing;
import org.nappe.tables.network.Network;
import org.nappe.tables.sheets.Notices;

/** The way in to this module. */
public final class Tables {
    private Tables() {}

    /** Reads files and folders. Each is read twice: to learn its layout from all of its rows, and for its values. */
    public static Dataset read(List<Path> paths, ReadOptions options) {
        Notices notices = new Notices();
        List<Found> found = new ArrayList<>();
        for (Listing.Entry entry : Listing.of(paths, notices)) {
            found.addAll(Found.in(entry, options, notices));
        }
        if (found.isEmpty()) {
            throw new InputException(paths.get(0)
                    + " holds no table of dates and numbers. Give a folder with one file for each station.");
        }
        Arrangement arrangement = new Arrangement(found, options, notices);
        Network network = new Network(options, notices);
        for (Found sheet : found) {
            TableReader.read(sheet.sheet(), sheet.plans(), plan -> arrangement.sink(sheet, plan, network));
        }
        List<StationRecord> stations = network.finish();
        List<Path> files =
                found.stream().map(sheet -> sheet.sheet().file()).distinct().toList();
        return new Dataset(stations, files, notices.notes(), notices.warnings());
    }
}
