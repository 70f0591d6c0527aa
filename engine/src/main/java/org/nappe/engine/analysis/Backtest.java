package org.nappe.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.Calibration;
import org.nappe.api.uncertainty.UncertaintyEstimator;
import org.nappe.engine.blend.Blend;
import org.nappe.engine.blend.Candidates;
import org.nappe.engine.blend.Validation;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.hindcast.Replay;
import org.nappe.engine.hindcast.Segment;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.pooling.Seat;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.sensitivity.ParameterBand;
import org.nappe.engine.splits.Span;
import org.nappe.engine.tasks.Workbench;

/** The test of a method alone, from chosen origins and perhaps with refits, and with nothing predicted past it. */
public final class Backtest {
    private Backtest() {}

    /**
     * The estimates of the test period.
     *
     * @param origins which periods are origins
     * @param refits the ascending periods at whose end the model is trained again, on all that is known by then
     */
    public static List<Estimate> run(
            Prepared given,
            Method method,
            Optional<Seat> seat,
            IntPredicate origins,
            List<Integer> refits,
            Workbench bench) {
        Prepared data = given.knowing(method.variant().weather());
        GridStation training = data.trainingPart();
        int lead = method.lead();
        Analysis.requireRoomForLead(data, lead);
        if (seat.isPresent() && seat.get().folds().isEmpty()) {
            throw new InputException(
                    "The station is in no pool: its training period is too short, or it lacks an input that most stations have.");
        }
        UncertaintyEstimator estimator = ParameterBand.orEstimator(method.uncertainty(), bench.catalog());
        Validation validation = new Validation(
                Candidates.of(method.variant(), training, lead, bench.catalog()).seated(seat), training, lead, bench);
        Calibration calibration = estimator.calibrate(
                new Replay(training, validation.outOfFold(), lead, bench), method.level(), bench.context(estimator, 0));

        Span test = data.split().test().within(data.station().covered());
        List<Segment> segments = new ArrayList<>();
        Blend tested = validation.train(Map.of(Entrant.WHOLE, training)).get(0);
        for (int i = -1; i < refits.size(); i++) {
            Span served = new Span(
                            i < 0 ? test.from() : refits.get(i), i + 1 < refits.size() ? refits.get(i + 1) : test.to())
                    .within(test);
            if (served.periods().anyMatch(origins)) {
                Blend blend = i < 0
                        ? tested
                        : validation
                                .train(Map.of(refitTask(i), data.knownAt(refits.get(i))))
                                .get(0);
                segments.add(Segment.open(blend, served).asking(origins));
            }
        }
        return new Track(method.variant().label(), tested, estimator, calibration)
                .estimates(data.station(), segments, lead, method.level(), bench).values().stream()
                        .flatMap(List::stream)
                        .filter(data::tests)
                        .toList();
    }

    /** The task number of a refit. */
    public static int refitTask(int index) {
        return Entrant.REFIT - 1 - index;
    }
}
