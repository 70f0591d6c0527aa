package org.nappe.uncertainty.conformal;

import java.util.Arrays;
import org.nappe.api.State;
import org.nappe.api.uncertainty.Hindcast;
import org.nappe.uncertainty.errors.ByLead;
import org.nappe.uncertainty.errors.ErrorTable;

/**
 * What the out-of-fold errors of one lead have shown.
 *
 * @param errors the errors over their local scale
 * @param widening the factor that adaptation had reached at the last of them
 */
record LeadErrors(int lead, LocalScale scale, ErrorTable errors, double widening) {

    private static final int STRETCHES = 10;

    /** Learns from the origins whose outcome is known. */
    static LeadErrors learn(Situations situations, int[] origins, int lead, boolean local, Adaptation adaptation) {
        Hindcast hindcast = situations.hindcast();
        int[] verified = ByLead.verified(hindcast, origins, lead);
        double[] errors = Arrays.stream(verified)
                .mapToDouble(origin -> hindcast.observed(origin, lead) - hindcast.predicted(origin, lead))
                .toArray();
        double[][] described = Arrays.stream(verified)
                .mapToObj(origin -> situations.describe(origin, lead))
                .toArray(double[][]::new);
        LocalScale scale = local ? LocalScale.fit(described, errors) : LocalScale.constant();
        double[] scaled = new double[errors.length];
        Arrays.setAll(scaled, i -> errors[i] / scale.at(described[i]));
        ErrorTable table = ErrorTable.of(allowForDrift(scaled));
        double widening = adaptation
                .follow(verified, lead, origin -> scaled[Arrays.binarySearch(verified, origin)], table, 1)
                .applyAsDouble(verified[verified.length - 1]);
        return new LeadErrors(lead, scale, table, widening);
    }

    /**
     * Errors that stay on one side for years are few independent errors, and the coming years may stand further off
     * than any of those. So each error is moved by the mean errors of other stretches of the record, with either sign.
     */
    private static double[] allowForDrift(double[] errors) {
        if (errors.length < 5 * STRETCHES) {
            return errors;
        }
        double[] means = new double[STRETCHES];
        Arrays.setAll(
                means,
                i -> Arrays.stream(errors, errors.length * i / STRETCHES, errors.length * (i + 1) / STRETCHES)
                        .average()
                        .orElseThrow());
        double[] moved = new double[errors.length];
        Arrays.setAll(moved, i -> errors[i] + (i % 2 == 0 ? 1 : -1) * means[i / 2 % STRETCHES]);
        return moved;
    }

    State state() {
        return State.builder()
                .numbers("lead", lead)
                .part("scale", scale.state())
                .part("errors", errors.state())
                .numbers("widening", widening)
                .build();
    }

    static LeadErrors restore(State state) {
        return new LeadErrors(
                (int) state.number("lead"),
                LocalScale.restore(state.part("scale")),
                ErrorTable.restore(state.part("errors")),
                state.number("widening"));
    }
}
