package org.nappe.api.model;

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
}
