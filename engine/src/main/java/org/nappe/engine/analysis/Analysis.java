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
import org.nappe.engine.scores.Estimate;
import org.nappe.engine.scores.Scorecard;
import org.nappe.engine.scores.Scorer;
import org.nappe.engine.scores.Trend;
import org.nappe.engine.sensitivity.ParameterBand;
import org.nappe.engine.splits.Span;
import org.nappe.engine.splits.Split;
import org.nappe.engine.tasks.Workbench;

/** A forecast or a simulation from start to end: validate, train, calibrate, test, refit and predict. */
public final class Analysis {
    /** Each of five folds must be longer than the lead, or no forecast could be verified inside it. */
    private static final int LEADS_OF_TRAINING = 8;

    private final Prepared data;
    private final GridStation station;
    private final Split split;
    private final Span observed;
    private final Method method;
    private final Workbench bench;

    private Analysis(Prepared data, Method method, Workbench bench) {
        this.data = data;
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
        return new Analysis(data, method, bench).run();
    }

    private List<Outcome> run() {
        Candidates candidates =
                Candidates.of(method.model(), method.transform(), station, method.lead(), bench.catalog());
        List<UncertaintyEstimator> estimators = method.estimators().stream()
                .map(id -> ParameterBand.orEstimator(id, bench.catalog()))
                .toList();
        requireRoomForLead();
        Fitting main = new Fitting(candidates, data, method.lead(), bench);
        Optional<Fitting> standby = standby(candidates);
        return estimators.stream()
                .map(estimator -> outcome(main, standby, estimator))
                .toList();
    }

    private Outcome outcome(Fitting fitting, Optional<Fitting> spare, UncertaintyEstimator estimator) {
        int lead = method.lead();
        Fitting.Calibrated main = fitting.calibrate(estimator, method.level());
        Optional<Fitting.Calibrated> standby =
                spare.flatMap(found -> ifItSuits(() -> found.calibrate(estimator, method.level())));
        Tracks tested = new Tracks(main.tested(), standby.map(Fitting.Calibrated::tested), lead);
        Tracks refit = new Tracks(main.refit(), standby.map(Fitting.Calibrated::refit), lead);

        List<Estimate> simulation = lead == 0 ? simulate(tested, refit) : List.of();
        List<Estimate> hindcast = (lead == 0
                        ? simulation
                        : tested.estimates(station, split.test(), method.level(), bench))
                .stream().filter(this::isTest).toList();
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
                station,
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

    private void requireRoomForLead() {
        int steps = Span.of(data.trainingPart().target()).size();
        if (steps < LEADS_OF_TRAINING * method.lead()) {
            throw new InputException(
                    "The record is too short for a lead of " + method.lead() + " steps: training spans "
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
                : ifItSuits(() -> new Fitting(able, data.withoutInputs(), method.lead(), bench));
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

    private boolean isTest(Estimate estimate) {
        return split.test().contains(estimate.origin())
                && (split.test().to() >= observed.to() || split.test().contains(estimate.period()));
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
        if (!scorecard.isMeasured()) {
            bench.warn("Nothing could be verified in the test period from " + from + ", so there are no scores."
                    + " The observations run from " + grid.time(observed.from()).toLocalDate() + " to "
                    + grid.time(observed.last()).toLocalDate() + ".");
        }
        return new Evidence(from, lastVerified, split.midRecord(), scorecard);
    }
}
