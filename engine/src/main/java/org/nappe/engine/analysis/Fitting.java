package org.nappe.engine.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nappe.api.Finding;
import org.nappe.api.uncertainty.UncertaintyEstimator;
import org.nappe.engine.blend.Blend;
import org.nappe.engine.blend.Candidates;
import org.nappe.engine.blend.Validation;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.hindcast.Replay;
import org.nappe.engine.hindcast.Segment;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.splits.Span;
import org.nappe.engine.splits.Split;
import org.nappe.engine.tasks.Workbench;

/** One model, fitted twice: without the test period, and on everything. Any estimator can be calibrated on it. */
public final class Fitting {
    private final String name;
    private final Workbench bench;
    private final List<Blend> blends;
    /** The errors that each fit is calibrated on. The refit's include those of the test period. */
    private final List<Replay> errors;

    private final Optional<Finding> choice;

    /** Validates the candidates, and trains those that earn a weight. */
    public Fitting(Candidates candidates, Prepared data, int lead, Workbench bench) {
        this.name = candidates.name();
        this.bench = bench;
        GridStation whole = data.station();
        GridStation training = data.trainingPart();
        Split split = data.split();
        Validation validation = new Validation(candidates, training, lead, bench);
        boolean moreToLearn = split.test().within(split.window()).periods().anyMatch(whole.target()::has);
        Map<Integer, GridStation> parts = new LinkedHashMap<>(Map.of(Entrant.WHOLE, training));
        if (moreToLearn || candidates.entrants().get(0).seat().isPresent()) {
            parts.put(Entrant.REFIT, data.refitPart());
        }
        blends = validation.train(parts);
        List<GridStation> stations =
                split.test().periods().anyMatch(whole.target()::has) ? List.of(training, whole) : List.of(training);
        List<Segment> outOfFold = validation.outOfFold();
        List<List<Segment>> evidence = List.of(
                outOfFold,
                withTest(outOfFold, Segment.inside(blends.get(0), split.test(), whole.target(), lead), split));
        errors = bench.parallel(stations.size(), i -> new Replay(stations.get(i), evidence.get(i), lead, bench));
        choice = validation.finding();
    }

    /** Takes a pool's model to a station that it has never seen, so that every error there is out of fold. */
    Fitting(Entrant seated, GridStation newcomer, int lead, Workbench bench) {
        this.name = seated.trainer().id();
        this.bench = bench;
        blends = List.of(Blend.of(seated.fit(newcomer, lead, Entrant.REFIT, bench), Math.max(1, lead)));
        errors = List.of(
                new Replay(newcomer, List.of(Segment.open(blends.get(0), Span.of(newcomer.target()))), lead, bench));
        choice = Optional.empty();
    }

    /** What the blend chose, if there was a choice. */
    public Optional<Finding> choice() {
        return choice;
    }

    /** The model that never saw the test period. */
    public Blend tested() {
        return blends.get(0);
    }

    /** Its predictions out of fold. */
    public Replay testedErrors() {
        return errors.get(0);
    }

    /** The model that saw everything. */
    public Blend refit() {
        return blends.get(blends.size() - 1);
    }

    /** The predictions out of fold, and those of the test period. */
    public Replay refitErrors() {
        return errors.get(errors.size() - 1);
    }

    Calibrated calibrate(UncertaintyEstimator estimator, Method method) {
        String label = name.equals(method.model()) ? method.variant().label() : name;
        double level = method.level();
        List<Track> tracks = bench.stage(
                "Calibrating " + estimator.id(),
                errors.size(),
                i -> new Track(
                        label,
                        blends.get(Math.min(i, blends.size() - 1)),
                        estimator,
                        estimator.calibrate(errors.get(i), level, bench.context(estimator, 0))));
        return new Calibrated(tracks.get(0), tracks.get(tracks.size() - 1));
    }

    /** The folds and the test block, in time order. A fold that lies around the test block is cut in two. */
    private static List<Segment> withTest(List<Segment> folds, Segment tested, Split split) {
        List<Segment> before = new ArrayList<>();
        List<Segment> after = new ArrayList<>();
        for (Segment fold : folds) {
            Span early = fold.origins().within(new Span(0, split.test().from()));
            Span late = fold.origins().within(new Span(split.test().to(), Integer.MAX_VALUE));
            if (early.size() > 0) {
                before.add(fold.from(early));
            }
            if (late.size() > 0) {
                after.add(fold.from(late));
            }
        }
        before.add(tested);
        before.addAll(after);
        return before;
    }

    /** The fit that never saw the test period, and the one that saw everything. */
    record Calibrated(Track tested, Track refit) {}
}
