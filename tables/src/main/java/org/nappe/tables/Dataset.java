package org.nappe.tables;

import java.nio.file.Path;
import java.util.List;

/**
 * What was read from a set of files.
 *
 * @param files every file that was read
 * @param notices what the reader assumed or left out, in sentences for the user
 */
public record Dataset(List<StationRecord> stations, List<Path> files, List<String> notices) {}
