package org.nappe.engine.outlook;

import java.time.YearMonth;
import java.util.List;
import org.nappe.api.Finding;
import org.nappe.api.Plugin;
import org.nappe.engine.scores.Results;

/**
 * The coming months under past years' weather.
 *
 * @param references the naive forecasts, scored on the same test
 * @param crossing for each lead, the chance of having crossed the threshold by then; empty without one
 * @param usual the median at each lead without the what-if factors; empty without any
 * @param years how many years of weather were replayed
 */
public record Outlook(
        Results results,
        List<Results> references,
        List<Double> crossing,
        List<Double> usual,
        Sgi sgi,
        List<Month> months,
        int years,
        List<Finding> findings,
        List<Plugin> plugins,
        List<String> warnings) {
    /** The upper ends of moderate, severe and extreme drought. */
    public static final List<Double> DROUGHTS = List.of(-1.0, -1.5, -2.0);

    /** A calendar month's median index, and the chance of each class of drought or a worse one. */
    public record Month(YearMonth month, double sgi, List<Double> odds) {}
}
