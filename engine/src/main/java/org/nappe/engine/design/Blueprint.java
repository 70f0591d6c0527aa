package org.nappe.engine.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nappe.engine.analysis.Outcome;

/**
 * What the design procedure found.
 *
 * @param target the target's correlogram with itself
 * @param blocks how many blocks each candidate was validated on
 * @param stopBlock its dates, or nothing if the model has no use for one
 * @param candidates the best first
 * @param options those that run the winner, as {@code --set} takes them
 * @param winner its forecast and its test
 * @param baseline the same for the linear model, if that is installed and is not the one designed
 */
public record Blueprint(
        Correlogram target,
        List<Correlogram> inputs,
        int blocks,
        String stopBlock,
        List<Candidate> candidates,
        Optional<SizeCurve> size,
        Map<String, String> options,
        Outcome winner,
        Optional<Outcome> baseline) {}
