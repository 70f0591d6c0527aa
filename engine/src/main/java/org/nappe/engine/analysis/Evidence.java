package org.nappe.engine.analysis;

import java.time.LocalDate;
import org.nappe.api.State;
import org.nappe.engine.scores.Scorecard;

/**
 * The test of a model, which is saved with it.
 *
 * @param from the first day of the test period
 * @param to its last day
 * @param midRecord whether later years were trained on too
 */
public record Evidence(LocalDate from, LocalDate to, boolean midRecord, Scorecard scorecard) {
    State state() {
        return State.builder()
                .text("from", from.toString())
                .text("to", to.toString())
                .numbers("mid-record", midRecord ? 1 : 0)
                .part("scorecard", scorecard.state())
                .build();
    }

    static Evidence restore(State state) {
        return new Evidence(
                LocalDate.parse(state.text("from")),
                LocalDate.parse(state.text("to")),
                state.number("mid-record") != 0,
                Scorecard.restore(state.part("scorecard")));
    }
}
