package org.nappe.engine.design;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.nappe.api.InputException;
import org.nappe.api.model.Trainer;
import org.nappe.api.series.Step;
import org.nappe.engine.analysis.Analysis;
import org.nappe.engine.analysis.Method;
import org.nappe.engine.analysis.Outcome;
import org.nappe.engine.blend.Candidates;
import org.nappe.engine.data.Prepared;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.plugins.Catalog;
import org.nappe.engine.splits.Span;
import org.nappe.engine.tasks.Workbench;

/**
 * The design procedure: correlograms, a stop block, a search and the ensemble's size, all on the training years. It
 * knows a model only by the names of the options that it declares.
 */
public final class Designer {
    private static final String BASELINE = "linear";
    private static final String STOP_BLOCK = "stop-block";

    private final Prepared data;
    private final GridStation station;
    private final Method method;
    private final Workbench bench;
    private final Entrant entrant;
    private final Trainer trainer;
    /** The settings that have been decided. */
    private final Map<String, String> settled = new TreeMap<>();

    /** Prepares to design the model of {@code method}. */
    public Designer(Prepared data, Method method, Workbench bench) {
        if (method.model().equals(Catalog.AUTO)) {
            throw new InputException("A design is of one model, and auto is a blend. Give a --model such as mlp.");
        }
        this.data = data;
        this.station = data.trainingPart();
        this.method = method;
        this.bench = bench;
        entrant = Candidates.of(method.variant(), station, method.lead(), bench.catalog())
                .entrants()
                .get(0);
        trainer = entrant.trainer();
    }

    /** Runs the procedure with at most {@code budget} candidates, and then tests the winner. */
    public Blueprint run(int budget) {
        Step step = station.grid().step();
        List<Correlogram> inputs = station.inputs().stream()
                .map(input -> Correlogram.of(input, station.target(), step))
                .toList();
        List<Dial> dials = Dial.of(trainer, inputs, bench.options());
        if (dials.isEmpty()) {
            throw new InputException(
                    "There is nothing to search: '" + trainer.id() + "' has no windows, order or hidden size left open."
                            + " Give fewer --set options, or a --model such as mlp.");
        }
        Search search = new Search(dials);
        Blocks all = Blocks.of(station, method.lead());
        String stop = stopBlock(all, search.start());
        Blocks blocks = stop.isEmpty() ? all : all.without(span(stop));
        List<Candidate> ranked = search(search, blocks, budget);
        settled.putAll(ranked.get(0).settings());
        Optional<SizeCurve> size = size(blocks);
        size.ifPresent(curve -> settled.put("members", String.valueOf(curve.members())));

        Map<String, String> options = Candidate.options(trainer.id(), settled);
        Outcome winner = Analysis.run(data, method, bench.with(options));
        Optional<Outcome> baseline = bench.catalog()
                .find(Trainer.class, BASELINE)
                .filter(linear -> !linear.id().equals(trainer.id()))
                .map(linear -> Analysis.run(data, method.with(method.variant().withModel(BASELINE)), bench));
        return new Blueprint(
                Correlogram.of(station.target(), station.target(), step),
                inputs,
                blocks.spans().size(),
                stop,
                ranked,
                size,
                options,
                winner,
                baseline);
    }

    /** The user's stop block, or else the block that the others predict best. */
    private String stopBlock(Blocks blocks, Map<String, String> start) {
        if (isOpen("stop-early")) {
            settled.put("stop-early", "true");
        }
        if (!isOpen(STOP_BLOCK)) {
            return bench.options().resolved(List.of()).getOrDefault(trainer.id() + "." + STOP_BLOCK, "");
        }
        double[] scores = blocks.scores(entrant, trying(start));
        Span best = IntStream.range(0, scores.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> -scores[i]))
                .map(blocks.spans()::get)
                .orElseThrow();
        String dates = station.grid().time(best.from()).toLocalDate() + ".."
                + station.grid().time(best.last()).toLocalDate();
        settled.put(STOP_BLOCK, dates);
        return dates;
    }

    private List<Candidate> search(Search search, Blocks blocks, int budget) {
        AtomicInteger done = new AtomicInteger();
        List<InputException> refusals = new ArrayList<>();
        List<Candidate> ranked = search.run(budget, settings -> {
            bench.report("Searching", done.getAndIncrement(), budget);
            try {
                return blocks.score(entrant, trying(settings));
            } catch (InputException unsuited) {
                refusals.add(unsuited);
                return Double.NaN;
            }
        });
        if (Double.isNaN(ranked.get(0).score())) {
            throw refusals.isEmpty()
                    ? new InputException(
                            "No candidate could be scored: the target never changes over the lead. Give a longer --lead.")
                    : refusals.get(0);
        }
        return ranked;
    }

    private Optional<SizeCurve> size(Blocks blocks) {
        if (!isOpen("members")) {
            return Optional.empty();
        }
        bench.report("Sizing the ensemble", 0, 1);
        Workbench largest = trying(Map.of("members", String.valueOf(SizeCurve.LARGEST)));
        return SizeCurve.of(
                blocks.forecast(entrant, largest).stream().flatMap(List::stream).toList());
    }

    /** Only the longest lead is scored, so only that is fitted. */
    private Workbench trying(Map<String, String> settings) {
        Map<String, String> all = new TreeMap<>(settled);
        all.putAll(settings);
        if (isOpen("leads")) {
            all.put("leads", "1");
        }
        return bench.with(Candidate.options(trainer.id(), all));
    }

    private boolean isOpen(String option) {
        return !bench.options().has(trainer, option)
                && trainer.options().stream()
                        .anyMatch(declared -> declared.name().equals(option));
    }

    private Span span(String dates) {
        try {
            String[] ends = dates.split("\\.\\.", -1);
            Span span = new Span(
                            station.grid().indexOf(LocalDate.parse(ends[0]).atStartOfDay()),
                            station.grid().indexOf(LocalDate.parse(ends[1]).atTime(LocalTime.MAX)) + 1)
                    .within(station.covered());
            if (span.periods().noneMatch(station.target()::has)) {
                throw new InputException("The stop block " + dates
                        + " holds no training observations. Give years outside the test period.");
            }
            return span;
        } catch (DateTimeException impossible) {
            throw new InputException(
                    "The stop block " + dates + " has a date that does not exist. Correct it.", impossible);
        }
    }
}
