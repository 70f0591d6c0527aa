package org.nappe.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.nappe.engine.models.Transform;
import org.nappe.engine.scores.Threshold;

/**
 * How to predict.
 *
 * @param model a trainer's id, or {@code auto}
 * @param uncertainty an estimator's id, or several with commas between
 * @param lead in steps, or 0 to simulate
 * @param level the share of outcomes that the band should hold
 */
public record Method(
        String model,
        String uncertainty,
        int lead,
        double level,
        Optional<Threshold> threshold,
        Transform.Kind transform) {
    /** A method that leaves the transform to the engine. */
    public Method(String model, String uncertainty, int lead, double level, Optional<Threshold> threshold) {
        this(model, uncertainty, lead, level, threshold, Transform.Kind.AUTO);
    }

    /** The same with another model. */
    public Method withModel(String other) {
        return new Method(other, uncertainty, lead, level, threshold, transform);
    }

    /** The estimators' ids. */
    public List<String> estimators() {
        return Arrays.stream(uncertainty.split(",", -1))
                .map(String::strip)
                .distinct()
                .toList();
    }

    Method withUncertainty(String other) {
        return new Method(model, other, lead, level, threshold, transform);
    }
}
