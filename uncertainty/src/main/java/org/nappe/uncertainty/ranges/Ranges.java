package org.nappe.uncertainty.ranges;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.nappe.api.Finding;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.Hindcast;
import org.nappe.uncertainty.errors.ByLead;

/** The lowest and highest member of each prediction, over all assignments of the rain gauges. */
public final class Ranges {
    private final Hindcast hindcast;
    private final int assignments;
    private final int[] origins;
    private final double[][] lowest;
    private final double[][] highest;
    /** The range of the medians at the last lead, which is the gauges' doing alone. */
    private final DoubleSummaryStatistics[] medians;

    /** Runs the hindcast's models on each assignment. */
    public Ranges(Hindcast hindcast, Assignments assignments) {
        this.hindcast = hindcast;
        this.assignments = assignments.all().size();
        origins = hindcast.origins();
        lowest = new double[hindcast.lastLead() + 1][origins.length];
        highest = new double[hindcast.lastLead() + 1][origins.length];
        Arrays.stream(lowest).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        Arrays.stream(highest).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        medians = Stream.generate(DoubleSummaryStatistics::new)
                .limit(origins.length)
                .toArray(DoubleSummaryStatistics[]::new);
        include(hindcast);
        assignments.apply(hindcast).forEach(this::include);
    }

    /** Refuses a model that gives no range. */
    public static void requireMembers(Hindcast hindcast, String estimator) {
        if (hindcast.members() < 2) {
            throw new InputException(
                    "The '" + estimator + "' band needs the range of a model's members, and this model has only one."
                            + " Use an ensemble such as --model mlp, or --uncertainty conformal.");
        }
    }

    /** The predictions that the ranges lie around. */
    public Hindcast hindcast() {
        return hindcast;
    }

    /** The lower end for one prediction. */
    public double lowest(int origin, int lead) {
        return lowest[lead][Arrays.binarySearch(origins, origin)];
    }

    /** The upper end for one prediction. */
    public double highest(int origin, int lead) {
        return highest[lead][Arrays.binarySearch(origins, origin)];
    }

    /** The origins whose prediction at a lead can be checked. */
    public int[] verified(int lead) {
        return ByLead.verified(hindcast, origins, lead);
    }

    /** The spread due to the starting weights beside that due to the gauges, if there are several gauges. */
    public List<Finding> sources() {
        int lead = hindcast.lastLead();
        IntFunction<DoubleSummaryStatistics> byGauges = t -> medians[Arrays.binarySearch(origins, t)];
        return assignments == 0
                ? List.of()
                : List.of(new Finding.Table(
                        "Where the spread comes from",
                        "The trained members were fed " + assignments
                                + " assignments of the rain gauges to the rain inputs. Out of fold, at the longest lead.",
                        List.of("Range over", "Mean width", "Coverage"),
                        List.of(
                                row(
                                        "Starting weights: the members, on the true gauges",
                                        t -> hindcast.lowest(t, lead),
                                        t -> hindcast.highest(t, lead)),
                                row(
                                        "Rain gauges: the median, on each assignment",
                                        t -> byGauges.apply(t).getMin(),
                                        t -> byGauges.apply(t).getMax()),
                                row("Both", t -> lowest(t, lead), t -> highest(t, lead)))));
    }

    private List<Object> row(String label, IntToDoubleFunction low, IntToDoubleFunction high) {
        int lead = hindcast.lastLead();
        int[] cases = verified(lead);
        return List.of(
                label,
                Arrays.stream(cases)
                        .mapToDouble(t -> high.applyAsDouble(t) - low.applyAsDouble(t))
                        .average()
                        .orElse(Double.NaN),
                Arrays.stream(cases)
                        .map(t -> low.applyAsDouble(t) <= hindcast.observed(t, lead)
                                        && hindcast.observed(t, lead) <= high.applyAsDouble(t)
                                ? 1
                                : 0)
                        .average()
                        .orElse(Double.NaN));
    }

    private void include(Hindcast run) {
        for (int lead = run.firstLead(); lead <= run.lastLead(); lead++) {
            for (int i = 0; i < origins.length; i++) {
                if (!Double.isNaN(run.predicted(origins[i], lead))) {
                    lowest[lead][i] = Math.min(lowest[lead][i], run.lowest(origins[i], lead));
                    highest[lead][i] = Math.max(highest[lead][i], run.highest(origins[i], lead));
                    if (lead == run.lastLead()) {
                        medians[i].accept(run.predicted(origins[i], lead));
                    }
                }
            }
        }
    }
}
