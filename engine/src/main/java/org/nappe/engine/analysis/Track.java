package org.nappe.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nappe.api.State;
import org.nappe.api.model.Model;
import org.nappe.api.uncertainty.Calibration;
import org.nappe.api.uncertainty.Distribution;
import org.nappe.api.uncertainty.Propagator;
import org.nappe.api.uncertainty.UncertaintyEstimator;
import org.nappe.engine.blend.Blend;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.hindcast.Floored;
import org.nappe.engine.hindcast.Replay;
import org.nappe.engine.hindcast.Segment;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.sensitivity.ParameterBand;
import org.nappe.engine.splits.Span;
import org.nappe.engine.tasks.Workbench;

/**
 * A fitted model and the calibration of its errors.
 *
 * @param name the name that its results carry
 */
record Track(String name, Blend blend, UncertaintyEstimator estimator, Calibration calibration) {
    /** The estimates of each origin from which the model predicts every lead. */
    NavigableMap<Integer, List<Estimate>> estimates(
            GridStation station, Span origins, int lead, double level, Workbench bench) {
        return estimates(station, List.of(Segment.open(blend, origins)), lead, level, bench);
    }

    /** The same, where other fits take the model's place. */
    NavigableMap<Integer, List<Estimate>> estimates(
            GridStation station, List<Segment> segments, int lead, double level, Workbench bench) {
        Replay replay = new Replay(lead == 0 ? station.blind() : station, segments, lead, bench);
        Calibration.Spread spread = calibration.on(replay);
        double floor = Replay.floor(station.target().role());
        int[] leads = IntStream.rangeClosed(replay.firstLead(), lead).toArray();
        NavigableMap<Integer, List<Estimate>> byOrigin = new TreeMap<>();
        for (int origin : replay.origins()) {
            if (IntStream.of(leads).anyMatch(h -> Double.isNaN(replay.predicted(origin, h)))) {
                continue;
            }
            List<Estimate> estimates = new ArrayList<>();
            for (int h : leads) {
                Distribution distribution = new Floored(spread.at(origin, h), floor);
                estimates.add(new Estimate(
                        name,
                        origin,
                        h,
                        replay.predicted(origin, h),
                        distribution.lower(level),
                        distribution.upper(level),
                        distribution,
                        station.target().value(origin + h)));
            }
            byOrigin.put(origin, estimates);
        }
        return byOrigin;
    }

    State state() {
        return State.builder()
                .text("name", name)
                .part("blend", blend.state())
                .part("uncertainty", Catalog.label(estimator, calibration.state()))
                .build();
    }

    static Track restore(State state, List<Model> shared, Workbench bench) {
        State labelled = state.part("uncertainty");
        UncertaintyEstimator estimator = bench.catalog()
                .find(Propagator.class, labelled.text("plugin"))
                .<UncertaintyEstimator>map(ParameterBand::new)
                .orElseGet(() -> bench.catalog().owner(UncertaintyEstimator.class, labelled));
        return new Track(
                state.text("name"),
                Blend.restore(state.part("blend"), bench.catalog(), shared),
                estimator,
                estimator.restore(Catalog.content(estimator, labelled), bench.context(estimator, 0)));
    }
}
