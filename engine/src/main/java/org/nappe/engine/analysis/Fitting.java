package org.nappe.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nappe.api.Finding;
import org.nappe.api.uncertainty.Calibration;
import org.nappe.api.uncertainty.UncertaintyEstimator;
import org.nappe.engine.blend.Blend;
import org.nappe.engine.blend.Candidates;
import org.nappe.engine.blend.Validation;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.hindcast.Replay;
import org.nappe.engine.hindcast.Segment;
import org.nappe.engine.splits.Span;
import org.nappe.engine.splits.Split;
import org.nappe.engine.tasks.Workbench;

/**
 * One model, fitted twice.
 *
 * @param tested never saw the test period
 * @param refit saw everything, and is calibrated on the test period's errors as well
 * @param choice what the blend chose, if there was a choice
 */
record Fitting(Track tested, Track refit, Optional<Finding> choice) {
    static Fitting of(Candidates candidates, Prepared data, Method method, Workbench bench) {
        UncertaintyEstimator estimator = bench.catalog().require(UncertaintyEstimator.class, method.uncertainty());
        GridStation whole = data.station();
        GridStation training = data.trainingPart();
        Split split = data.split();
        Validation validation = new Validation(candidates, training, method.lead(), bench);
        boolean moreToLearn = split.test().periods().anyMatch(whole.target()::has);
        List<GridStation> stations = moreToLearn ? List.of(training, whole) : List.of(training);
        List<Blend> blends = validation.train(stations);

        List<Segment> outOfFold = validation.outOfFold();
        List<List<Segment>> evidence = List.of(outOfFold, withTest(outOfFold, blends.get(0), split));
        List<Track> tracks = bench.stage("Calibrating", stations.size(), i -> {
            Replay errors = new Replay(stations.get(i), evidence.get(i), method.lead(), bench);
            Calibration calibration = estimator.calibrate(errors, method.level(), bench.context(estimator, 0));
            return new Track(candidates.name(), blends.get(i), estimator, calibration);
        });
        return new Fitting(tracks.get(0), tracks.get(tracks.size() - 1), validation.finding());
    }

    /** The folds and the test block, in time order. A fold that lies around the test block is cut in two. */
    private static List<Segment> withTest(List<Segment> folds, Blend tested, Split split) {
        List<Segment> before = new ArrayList<>();
        List<Segment> after = new ArrayList<>();
        for (Segment fold : folds) {
            Span early = fold.origins().within(new Span(0, split.test().from()));
            Span late = fold.origins().within(new Span(split.test().to(), Integer.MAX_VALUE));
            if (early.size() > 0) {
                before.add(new Segment(fold.model(), early, fold.horizon()));
            }
            if (late.size() > 0) {
                after.add(new Segment(fold.model(), late, fold.horizon()));
            }
        }
        before.add(Segment.inside(tested, split.test()));
        before.addAll(after);
        return before;
    }
}
