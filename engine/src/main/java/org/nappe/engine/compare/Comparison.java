package org.nappe.engine.compare;

import java.util.List;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.network.Failure;
import org.nappe.engine.scores.Results;

/**
 * What a comparison found.
 *
 * @param variants their labels
 * @param results for each station, those of each variant that succeeded there. They are read from disk each time
 * @param seconds the time of each variant's tasks, summed
 */
public record Comparison(
        List<String> variants,
        List<Prepared> stations,
        List<Contest> contests,
        List<List<Results>> results,
        League league,
        List<Double> seconds,
        List<Failure> failures,
        List<String> notes,
        List<String> warnings) {}
