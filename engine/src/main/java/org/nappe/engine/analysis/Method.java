package org.nappe.engine.analysis;

import java.util.Optional;
import org.nappe.engine.scores.Threshold;

/**
 * How to predict.
 *
 * @param model a trainer's id, or {@code auto}
 * @param uncertainty an estimator's id
 * @param lead in steps, or 0 to simulate
 * @param level the share of outcomes that the band should hold
 */
public record Method(String model, String uncertainty, int lead, double level, Optional<Threshold> threshold) {
    /** The same with another model. */
    public Method withModel(String other) {
        return new Method(other, uncertainty, lead, level, threshold);
    }
}
