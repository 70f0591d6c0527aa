package org.nappe.uncertainty.correctness;

import java.util.Arrays;
import java.util.List;
import org.nappe.api.uncertainty.Hindcast;
import org.nappe.uncertainty.ranges.Ranges;

/**
 * One prediction with its range.
 *
 * @param rising whether the prediction rises or stays level. The observed trend is not known when a band is needed
 * @param observed the outcome, or NaN
 */
record Case(boolean rising, double median, double lowest, double highest, double observed) {
    static Case of(Ranges ranges, int origin, int lead) {
        Hindcast hindcast = ranges.hindcast();
        double median = hindcast.predicted(origin, lead);
        double before = lead == 0
                ? hindcast.predicted(origin - 1, 0)
                : hindcast.station().target().value(origin);
        return new Case(
                !(median < before),
                median,
                ranges.lowest(origin, lead),
                ranges.highest(origin, lead),
                hindcast.observed(origin, lead));
    }

    static List<Case> verified(Ranges ranges, int lead) {
        return Arrays.stream(ranges.verified(lead))
                .mapToObj(origin -> of(ranges, origin, lead))
                .toList();
    }

    static List<Case> ofTrend(List<Case> cases, boolean rising) {
        return cases.stream().filter(one -> one.rising == rising).toList();
    }

    /** The outcomes that lay inside their ranges, or outside. */
    static double[] outcomes(List<Case> cases, boolean inside) {
        return cases.stream()
                .filter(one -> one.isHit() == inside)
                .mapToDouble(Case::observed)
                .toArray();
    }

    boolean isHit() {
        return lowest <= observed && observed <= highest;
    }
}
