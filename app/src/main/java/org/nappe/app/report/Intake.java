package org.nappe.app.report;

import java.nio.file.Path;
import java.util.List;
import org.nappe.tables.StationRecord;

/**
 * One station as it was read, and what the reader had to say.
 *
 * @param files every file that was read
 */
public record Intake(StationRecord record, List<Path> files, List<String> notices, List<String> warnings) {}
