package org.nappe.engine.hindcast;

import java.util.Optional;
import org.nappe.api.model.Model;
import org.nappe.api.model.Predictor;
import org.nappe.engine.splits.Span;

/**
 * A model and the origins that it predicts from.
 *
 * @param horizon the first period that it must not predict, because it was trained on it
 * @param recorded its predictions on the station as it is, if they are known already
 */
public record Segment(Model model, Span origins, int horizon, Optional<Predictor> recorded) {
    /** A segment whose model has yet to be run. */
    public Segment(Model model, Span origins, int horizon) {
        this(model, origins, horizon, Optional.empty());
    }

    /** The same from fewer origins. */
    public Segment from(Span some) {
        return new Segment(model, some, horizon, recorded);
    }

    /** A model that was trained on nothing after these origins. */
    public static Segment open(Model model, Span origins) {
        return new Segment(model, origins, Integer.MAX_VALUE);
    }

    /** A model that was trained on the periods before and after this block. */
    public static Segment inside(Model model, Span block) {
        return new Segment(model, block, block.to());
    }
}
