package org.nappe.models.stochastic.process;

import java.util.ArrayList;
import java.util.List;
import org.nappe.api.series.Series;

/** A hydrograph's clear peaks, each known only from the fall that follows it. */
final class Peaks {
    /** The age where no peak is known since the record began, or since its last gap. */
    static final int UNKNOWN = -1;

    private final int[] ages;
    private final List<Integer> spacings = new ArrayList<>();

    /**
     * A peak counts if it stands above the lowest flow since the last one by {@code prominence}, as a share of its
     * flow.
     */
    Peaks(Series flow, double prominence) {
        ages = new int[flow.size()];
        int last = UNKNOWN;
        double trough = Double.POSITIVE_INFINITY;
        boolean rising = false;
        for (int t = 0; t < ages.length; t++) {
            double before = flow.value(t - 1);
            if (!flow.has(t)) {
                last = UNKNOWN;
                trough = Double.POSITIVE_INFINITY;
            } else if (rising && flow.value(t) < before && before - trough > prominence * before) {
                if (last != UNKNOWN) {
                    spacings.add(t - 1 - last);
                }
                last = t - 1;
                trough = flow.value(t);
            } else {
                trough = Math.min(trough, flow.value(t));
            }
            rising = flow.value(t) > before || (rising && flow.value(t) == before);
            ages[t] = last == UNKNOWN ? UNKNOWN : t - last;
        }
    }

    /** The steps since the last peak that is known in period {@code t}. */
    int age(int t) {
        return ages[t];
    }

    /** The steps between neighbouring peaks, leaving out those across a gap. */
    double[] spacings() {
        return spacings.stream().mapToDouble(steps -> steps).toArray();
    }
}
