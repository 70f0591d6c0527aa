package org.nappe.models.conceptual.stores;

import java.util.List;
import java.util.stream.Stream;

/**
 * A model's form for one station, before it is calibrated.
 *
 * @param shape the parameters that the stores run on
 * @param gains the weight of each signal, found by least squares
 * @param stresses the names of the inputs that it takes beside the weather
 * @param constants what else the stores need to know of the station
 * @param slow whether the target moves so slowly that calibration may skip observations
 * @param correlatedErrors whether calibration takes the errors to be autoregressive
 */
public record Structure(
        List<Bound> shape,
        List<Bound> gains,
        List<String> stresses,
        List<Double> constants,
        boolean slow,
        boolean correlatedErrors) {
    List<Bound> all() {
        return Stream.concat(shape.stream(), gains.stream()).toList();
    }
}
