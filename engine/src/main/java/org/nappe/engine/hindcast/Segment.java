package org.nappe.engine.hindcast;

import org.nappe.api.model.Model;
import org.nappe.engine.splits.Span;

/**
 * A model and the origins that it predicts from.
 *
 * @param horizon the first period that it must not predict, because it was trained on it
 */
public record Segment(Model model, Span origins, int horizon) {
    /** A model that was trained on nothing after these origins. */
    public static Segment open(Model model, Span origins) {
        return new Segment(model, origins, Integer.MAX_VALUE);
    }

    /** A model that was trained on the periods before and after this block. */
    public static Segment inside(Model model, Span block) {
        return new Segment(model, block, block.to());
    }
}
