package org.nappe.engine.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

    /** Runs the analysis. */
    public static Outcome run(Prepared data, Method method, Workbench bench) {
        return new Analysis(data, method, bench).run();
    }

    private Outcome run() {
        int lead = method.lead();
        Candidates candidates = Candidates.of(method.model(), station, lead, bench.catalog());
        bench.catalog().require(UncertaintyEstimator.class, method.uncertainty());
        requireRoomForLead();
        Fitting main = Fitting.of(candidates, data, method, bench);
        Optional<Fitting> standby = standby(candidates);
        Tracks tested = new Tracks(main.tested(), standby.map(Fitting::tested), lead);
        Tracks refit = new Tracks(main.refit(), standby.map(Fitting::refit), lead);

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
        List<Finding> findings = new ArrayList<>(main.choice().stream().toList());
        findings.addAll(forecaster.findings());
        return new Outcome(
                station,
                method,
                forecaster,
                estimates,
                hindcast,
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

    /** The model for origins without inputs. If it cannot be had, that matters only where it is needed now. */
    private Optional<Fitting> standby(Candidates candidates) {
        if (method.lead() == 0 || station.inputs().isEmpty()) {
            return Optional.empty();
        }
        boolean needed = !station.covered().contains(observed.last());
        Candidates able = candidates.standby(method.lead(), needed, bench.catalog());
        if (able.trainers().isEmpty()) {
            return Optional.empty();
        }

        try {
            return Optional.of(Fitting.of(able, data.withoutInputs(), method, bench));
        } catch (InputException unsuited) {
            if (needed) {
                throw unsuited;
            }
            return Optional.empty();
        }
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
                && (!split.midRecord() || split.test().contains(estimate.period()));
    }

    private Evidence evidence(List<Estimate> hindcast) {
        TimeGrid grid = station.grid();
        Scorecard scorecard = new Scorer(station.target(), grid, split, method.level(), method.threshold())
                .score(hindcast, method.lead());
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
