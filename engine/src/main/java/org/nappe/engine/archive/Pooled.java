package org.nappe.engine.archive;

import java.util.List;
import java.util.Map;
import org.nappe.api.State;
import org.nappe.api.model.Model;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Station;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.models.Variant;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.pooling.Attributes;
import org.nappe.engine.pooling.Roster;
import org.nappe.engine.pooling.Seat;

/** The pooled models of a network, with all that takes them to a station that they have never seen. */
public record Pooled(Method method, Roster roster, List<Model> models) {
    /** The model of a labelled state. */
    public static Model model(State labelled, Catalog catalog) {
        Trainer trainer = catalog.owner(Trainer.class, labelled);
        return trainer.restore(Catalog.content(trainer, labelled));
    }

    /** The place of a new station, in the nearest pool. */
    public Seat seat(Station newcomer, Attributes table) {
        int cluster = roster.cluster(newcomer, table);
        return new Seat(
                cluster, roster.features(), roster.attributes(newcomer, table), List.of(), task -> models.get(cluster));
    }

    State state(Catalog catalog) {
        Trainer trainer = catalog.require(Trainer.class, method.model());
        Variant variant = method.variant();
        // The options have done their work, and may name plugins that a later reader lacks.
        Method bare = method.with(new Variant(
                variant.name(),
                variant.model(),
                variant.transform(),
                variant.effort(),
                variant.pooling(),
                variant.weather(),
                Map.of()));
        return State.builder()
                .part("method", bare.state())
                .part("roster", roster.state())
                .parts(
                        "models",
                        models.stream()
                                .map(model -> Catalog.label(trainer, model.state()))
                                .toList())
                .build();
    }

    static Pooled restore(State state, Catalog catalog) {
        return new Pooled(
                Method.restore(state.part("method")),
                Roster.restore(state.part("roster")),
                state.parts("models").stream()
                        .map(labelled -> model(labelled, catalog))
                        .toList());
    }
}
