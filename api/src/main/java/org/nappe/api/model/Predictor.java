package org.nappe.api.model;

import java.util.Optional;
import org.nappe.api.series.Station;

/** A model applied to one station. One thread uses it at a time. */
@FunctionalInterface
public interface Predictor {
    /**
     * Predicts each period from {@code origin + 1} to {@code origin + lead} or, with a lead of 0, simulates period
     * {@code origin}. Nothing after the origin may be read. A forecast is only asked for where the target is observed.
     *
     * @param lead the lead that the model was trained for
     */
    Prediction predict(int origin, int lead);

    /**
     * A simulation that goes on from this one's state at {@code origin}, on a station that is the same up to there.
     * Outlooks replay many years of weather from each origin; without this, each replay runs the model through the
     * whole record. The branch is asked only about later periods, and is dropped before this predictor is used again.
     */
    default Optional<Predictor> branch(int origin, Station future) {
        return Optional.empty();
    }
}
