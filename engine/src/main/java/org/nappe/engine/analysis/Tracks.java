package org.nappe.engine.analysis;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import org.nappe.api.State;
import org.nappe.api.model.Model;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.splits.Span;
import org.nappe.engine.tasks.Workbench;

/**
 * The model that was asked for and, for origins that lack its inputs, one that needs only the target.
 *
 * @param lead in steps, or 0 for a simulation
 */
record Tracks(Track main, Optional<Track> standby, int lead) {
    /** The estimates from the given origins, by origin and then by lead. */
    List<Estimate> estimates(GridStation station, Span origins, double level, Workbench bench) {
        NavigableMap<Integer, List<Estimate>> byOrigin = main.estimates(station, origins, lead, level, bench);
        if (standby.isPresent()
                && origins.periods().anyMatch(t -> station.target().has(t) && !byOrigin.containsKey(t))) {
            standby.get()
                    .estimates(station.withoutInputs(), origins, lead, level, bench)
                    .forEach(byOrigin::putIfAbsent);
        }
        return byOrigin.values().stream().flatMap(List::stream).toList();
    }

    State state() {
        return State.builder()
                .part("main", main.state())
                .parts("standby", standby.stream().map(Track::state).toList())
                .numbers("lead", lead)
                .build();
    }

    static Tracks restore(State state, List<Model> shared, Workbench bench) {
        return new Tracks(
                Track.restore(state.part("main"), shared, bench),
                state.parts("standby").stream().findFirst().map(track -> Track.restore(track, shared, bench)),
                (int) state.number("lead"));
    }
}
