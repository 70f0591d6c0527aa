package org.nappe.api.model;

import java.util.List;
import org.nappe.api.Context;
import org.nappe.api.series.Station;

/** One request to fit a model. Only the engine implements this interface. */
public interface Training {
    /**
     * The stations to learn from: one, or for {@link Capability#POOL} any number. Each is then made when it is asked
     * for.
     */
    List<Station> stations();

    /** The longest lead to forecast, in periods, or 0 for a simulation. */
    int lead();

    /** Options, randomness and threads. */
    Context context();

    /** The first station. */
    default Station station() {
        return stations().get(0);
    }

    /** Whether the model is to predict from inputs alone. */
    default boolean isSimulation() {
        return lead() == 0;
    }
}
