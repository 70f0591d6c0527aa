package org.nappe.uncertainty.errors;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.Hindcast;

/** Finds what was learnt for a lead, among what was learnt for some. */
public final class ByLead {
    /** The fewest verified predictions that a lead is calibrated on. */
    public static final int FEWEST_CASES = 10;

    private ByLead() {}

    /**
     * The entry of this lead, or of the next longer one, or else of the longest. The entries are in the order of their
     * leads.
     */
    public static <T> T find(List<T> entries, ToIntFunction<T> leadOf, int lead) {
        return entries.stream()
                .filter(entry -> leadOf.applyAsInt(entry) >= lead)
                .findFirst()
                .orElse(entries.get(entries.size() - 1));
    }

    /** The leads at which enough predictions could be checked. A sparse target is only ever seen at some. */
    public static int[] verifiable(Hindcast hindcast) {
        int[] origins = hindcast.origins();
        int[] leads = IntStream.rangeClosed(hindcast.firstLead(), hindcast.lastLead())
                .filter(lead -> verified(hindcast, origins, lead).length >= FEWEST_CASES)
                .toArray();
        if (leads.length == 0) {
            throw new InputException("Too few predictions could be checked to calibrate a band. Give a longer record, a"
                    + " longer --lead, or a --step that matches the observations.");
        }
        return leads;
    }

    /** Those of the origins whose error at a lead is known. */
    public static int[] verified(Hindcast hindcast, int[] origins, int lead) {
        return Arrays.stream(origins)
                .filter(origin -> !Double.isNaN(hindcast.observed(origin, lead) - hindcast.predicted(origin, lead)))
                .toArray();
    }
}
