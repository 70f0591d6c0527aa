package org.nappe.engine.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nappe.api.Finding;
import org.nappe.api.InputException;
import org.nappe.api.series.TimeGrid;
import org.nappe.api.uncertainty.UncertaintyEstimator;
import org.nappe.engine.blend.Candidates;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.models.Variant;
import org.nappe.engine.pooling.Seat;
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.scores.Scorecard;
import org.nappe.engine.scores.Scorer;
import org.nappe.engine.scores.Trend;
import org.nappe.engine.sensitivity.ParameterBand;
import org.nappe.engine.splits.Span;
import org.nappe.engine.splits.Split;
import org.nappe.engine.splits.TestChoice;
import org.nappe.engine.tasks.Workbench;

/** A forecast or a simulation from start to end: validate, train, calibrate, test, refit and predict. */
public final class Analysis {
    static final String TRUE_WEATHER =
            "Forecasts are given the true coming weather, as far as the files have it. No real forecast knows it, so the scores and the band flatter the model.";

    /** Each of five folds must be longer than the lead, or no forecast could be verified inside it. */
    public static final int LEADS_OF_TRAINING = 8;

    private final Prepared data;
    private final GridStation station;
    private final Split split;
    private final Span observed;
    private final Method method;
    private final Workbench bench;

    private Analysis(Prepared given, Method method, Workbench bench) {
        this.data = given.knowing(method.variant().weather());
        this.station = data.station();
        this.split = data.split();
        this.observed = Span.of(station.target());
        this.method = method;
        this.bench = bench;
    }

    /** Runs the analysis, and gives the outcome of the first estimator. */
    public static Outcome run(Prepared data, Method method, Workbench bench) {
        return all(data, method.withUncertainty(method.estimators().get(0)), bench)
                .get(0);
    }

    /** Trains once, and gives an outcome for each estimator. */
    public static List<Outcome> all(Prepared data, Method method, Workbench bench) {
        return all(data, method, Optional.empty(), bench);
    }

    /**
     * The same, with the models of a pool if there is one. A seat without folds is that of a station that the pool
     * never saw.
     */
    public static List<Outcome> all(Prepared data, Method method, Optional<Seat> seat, Workbench bench) {
        return new Analysis(data, method, bench).run(seat);
    }

    private List<Outcome> run(Optional<Seat> seat) {
        Candidates candidates = Candidates.of(method.variant(), station, method.lead(), bench.catalog())
                .seated(seat);
        List<UncertaintyEstimator> estimators = method.estimators().stream()
                .map(id -> ParameterBand.orEstimator(id, bench.catalog()))
                .toList();
        if (station.hasForesight()) {
            bench.warn(TRUE_WEATHER);
        }
        if (seat.isPresent() && seat.get().folds().isEmpty()) {
            bench.warn(
                    "The pooled model has never seen this station. Its band comes from its errors on this short record, and nothing is left to test it on.");
            Fitting borrowed = new Fitting(candidates.entrants().get(0), station, method.lead(), bench);
            return estimators.stream()
                    .map(estimator -> outcome(borrowed, Optional.empty(), estimator))
                    .toList();
        }
        requireRoomForLead(data, method.lead());
        Fitting main = new Fitting(candidates, data, method.lead(), bench);
        Optional<Fitting> standby = standby(candidates);
        return estimators.stream()
                .map(estimator -> outcome(main, standby, estimator))
                .toList();
    }

    private Outcome outcome(Fitting fitting, Optional<Fitting> spare, UncertaintyEstimator estimator) {
        int lead = method.lead();
        Fitting.Calibrated main = fitting.calibrate(estimator, method);
        Optional<Fitting.Calibrated> standby =
                spare.flatMap(found -> ifItSuits(() -> found.calibrate(estimator, method)));
        Tracks tested = new Tracks(main.tested(), standby.map(Fitting.Calibrated::tested), lead);
        Tracks refit = new Tracks(main.refit(), standby.map(Fitting.Calibrated::refit), lead);

        List<Estimate> simulation = lead == 0 ? simulate(tested, refit) : List.of();
        List<Estimate> hindcast = (lead == 0
                        ? simulation
                        : tested.estimates(station, split.test(), method.level(), bench))
                .stream().filter(data::tests).toList();
        Forecaster forecaster = new Forecaster(
                station.name(),
                data.recipe(),
                refit,
                Envelope.of(station, lead),
                station.grid().time(observed.last()),
                evidence(hindcast),
                method.threshold());
        List<Estimate> estimates = lead == 0 ? simulation : forecaster.forecast(station, method.level(), bench);
        List<Finding> findings = new ArrayList<>(fitting.choice().stream().toList());
        findings.addAll(forecaster.findings());
        return new Outcome(
                station.fresh(),
                method.withUncertainty(estimator.id()),
                forecaster,
                estimates,
                hindcast,
                byTrend(hindcast, forecaster.evidence()),
                findings,
                forecaster.novelty(station, estimates),
                data.notes(),
                data.flaws(),
                bench.warnings());
    }

    static void requireRoomForLead(Prepared data, int lead) {
        int steps = Span.of(data.trainingPart().target()).size();
        if (steps < LEADS_OF_TRAINING * lead) {
            throw new InputException("The record is too short for a lead of " + lead + " steps: training spans "
                    + steps + " steps, and must span " + LEADS_OF_TRAINING
                    + " times the lead. Give a shorter --lead or a longer record.");
        }
    }

    /** The model for origins without inputs. */
    private Optional<Fitting> standby(Candidates candidates) {
        if (method.lead() == 0 || station.inputs().isEmpty()) {
            return Optional.empty();
        }
        Candidates able = candidates.standby(station.withoutInputs(), method.lead(), needsStandby(), bench.catalog());
        return able.entrants().isEmpty()
                ? Optional.empty()
                : ifItSuits(() -> new Fitting(able, data.knowing(Variant.Weather.NONE), method.lead(), bench));
    }

    private boolean needsStandby() {
        return !station.covered().contains(observed.last());
    }

    /** If a standby cannot be had, that matters only where it is needed now. */
    private <T> Optional<T> ifItSuits(Supplier<T> standby) {
        try {
            return Optional.of(standby.get());
        } catch (InputException unsuited) {
            if (needsStandby()) {
                throw unsuited;
            }
            return Optional.empty();
        }
    }

    private Map<String, Scorecard> byTrend(List<Estimate> hindcast, Evidence evidence) {
        Map<String, Scorecard> cards = new LinkedHashMap<>();
        if (method.estimators().size() > 1) {
            cards.put("all", evidence.scorecard());
            for (Trend trend : Trend.values()) {
                cards.put(trend.name().toLowerCase(Locale.ROOT), scorer().score(hindcast, method.lead(), trend));
            }
        }
        return cards;
    }

    private Scorer scorer() {
        return new Scorer(station.target(), station.grid(), split, method.level(), method.threshold());
    }

    /** The tested model simulates up to the last observation, and the refit after it. */
    private List<Estimate> simulate(Tracks tested, Tracks refit) {
        int handover = data.resolved().test().to() == null
                ? observed.to()
                : Math.max(observed.to(), split.test().to());
        Span covered = station.covered();
        Stream<Estimate> early = tested.estimates(station, covered, method.level(), bench).stream()
                .filter(estimate -> estimate.period() < handover);
        Stream<Estimate> late = refit.estimates(station, covered, method.level(), bench).stream()
                .filter(estimate -> estimate.period() >= handover);
        return Stream.concat(early, late).toList();
    }

    private Evidence evidence(List<Estimate> hindcast) {
        TimeGrid grid = station.grid();
        Scorecard scorecard = scorer().score(hindcast, method.lead());
        LocalDate from = Objects.requireNonNull(data.resolved().test().from());
        LocalDate lastVerified = hindcast.stream()
                .filter(Estimate::isVerified)
                .map(estimate -> grid.time(estimate.period()).toLocalDate())
                .max(Comparator.naturalOrder())
                .orElse(from);
        if (!scorecard.isMeasured() && !from.equals(TestChoice.NONE.from())) {
            bench.warn("Nothing could be verified in the test period from " + from + ", so there are no scores."
                    + " The observations run from " + grid.time(observed.from()).toLocalDate() + " to "
                    + grid.time(observed.last()).toLocalDate() + ".");
        }
        return new Evidence(from, lastVerified, split.midRecord(), scorecard);
    }
}
