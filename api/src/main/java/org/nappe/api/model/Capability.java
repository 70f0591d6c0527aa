package org.nappe.api.model;

/** What a {@link Trainer} can do. Later releases may add capabilities. */
public enum Capability {
    /** Predicts the periods after an origin, from what is known at the origin. */
    FORECAST,
    /** Predicts the target from the inputs alone. */
    SIMULATE,
    /** Can do so for a station that has no inputs. */
    WITHOUT_INPUTS,
    /** Gives several members, whose median is the prediction. */
    ENSEMBLE,
    /** Gains from a transform of a skewed target, and so gets one by default. */
    TRANSFORM,
    /** Learns one model from several stations, whose targets the engine has standardised. */
    POOL,
    /** Never reads an input. */
    UNIVARIATE
}
