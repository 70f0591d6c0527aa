package org.nappe.api.series;

import java.util.List;
import java.util.Optional;

/**
 * The record of one well or gauge, on one grid. A station is immutable. Only the engine implements this interface.
 *
 * <p>The engine holds data out by making the target NaN, so a plugin that skips missing values respects every split.
 */
public interface Station {
    /** The station's name or code. */
    String name();

    /** The periods that all series and features share. */
    TimeGrid grid();

    /** What is predicted. Its gaps are never filled. */
    Series target();

    /**
     * What drives it. The inputs all cover the same unbroken run of periods, and are NaN before and after it. Their
     * gaps are filled, without reading ahead.
     */
    List<Series> inputs();

    /** The engine's feature table. Two stations prepared with the same settings have features of the same names. */
    List<Feature> features();

    /** The same station with series in place of the target or inputs of their names, and features to match. */
    Station with(List<Series> replacements);

    /**
     * The station with the inputs that are expected for so many periods after an origin, and the same features to
     * match. Those are the means of earlier years on the same dates, unless the user asks for true weather. Only its
     * inputs and their features may be read.
     */
    Station ahead(int origin, int length);

    /** The first input with the given role. */
    default Optional<Series> input(Role role) {
        return inputs().stream().filter(input -> input.role() == role).findFirst();
    }
}
