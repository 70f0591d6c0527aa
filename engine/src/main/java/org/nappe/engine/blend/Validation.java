package org.nappe.engine.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nappe.api.Finding;
import org.nappe.api.InputException;
import org.nappe.api.model.Model;
import org.nappe.api.model.Predictor;
import org.nappe.api.series.Series;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.hindcast.Replay;
import org.nappe.engine.hindcast.Segment;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.models.Fitted;
import org.nappe.engine.pooling.Seat;
import org.nappe.engine.splits.Folds;
import org.nappe.engine.splits.Span;
import org.nappe.engine.tasks.Workbench;

/** Trains candidates on blocked folds, and weighs them by their errors on the blocks that they did not see. */
public final class Validation {

    private final int longest;
    private final Series target;
    private final Workbench bench;
    private final List<Span> folds;
    private final List<Entrant> entrants = new ArrayList<>();
    private final List<List<Fitted>> foldModels = new ArrayList<>();
    private final List<Replay> replays;
    private final ErrorProducts errors;
    private final Weights weights;

    /** Validates the candidates on a station that holds the training period alone. */
    public Validation(Candidates candidates, GridStation station, int lead, Workbench bench) {
        this.longest = lead;
        this.bench = bench;
        target = station.target();
        folds = candidates
                .entrants()
                .get(0)
                .seat()
                .map(Seat::folds)
                .orElseGet(() -> Folds.of(target, station.covered()));
        if (folds.size() < 2) {
            throw new InputException("The target and the inputs share almost no dates outside the test period."
                    + " Give inputs that cover the observations.");
        }
        trainFolds(candidates, station);
        replays = new ArrayList<>(bench.parallel(
                foldModels.size(), model -> new Replay(station, segments(foldModels.get(model)::get), lead, bench)));
        dropTheSilent();
        errors = new ErrorProducts(replays, folds, station.grid().step());
        // The mean of the weights found with each fold left out, which no single odd block can decide.
        weights = new Weights(
                errors,
                IntStream.range(0, folds.size()).mapToObj(Validation::without).toList(),
                entrants,
                lead > 0);
    }

    /** Entrants are weighed on the cases that all predict, so one that seldom does would leave no evidence. */
    private void dropTheSilent() {
        int[] counts =
                replays.stream().mapToInt(replay -> replay.origins().length).toArray();
        int most = Arrays.stream(counts).max().orElseThrow();
        for (int model = counts.length - 1; model >= 0; model--) {
            if (2 * counts[model] < most) {
                bench.warn("auto leaves out '" + entrants.remove(model).label()
                        + "', which predicts from too few origins.");
                foldModels.remove(model);
                replays.remove(model);
            }
        }
    }

    private void trainFolds(Candidates candidates, GridStation station) {
        List<GridStation> parts = folds.stream().map(station::hiding).toList();
        int count = folds.size();
        String stage = "Validating " + candidates.name() + (station.inputs().isEmpty() ? " on the target alone" : "");
        List<Attempt> attempts = bench.stage(stage, candidates.entrants().size() * count, task -> {
            try {
                return new Attempt(
                        candidates
                                .entrants()
                                .get(task / count)
                                .fit(parts.get(task % count), longest, task % count, bench),
                        null);
            } catch (InputException unsuited) {
                return new Attempt(null, unsuited);
            } catch (RuntimeException | LinkageError fault) {
                // A stranger's fault must not take the default model down with it.
                if (!candidates.isAuto()
                        || bench.catalog()
                                .origin(candidates.entrants().get(task / count).trainer())
                                .builtIn()) {
                    throw fault;
                }
                return new Attempt(null, new InputException("It failed: " + fault + ".", fault));
            }
        });
        List<InputException> refusals = new ArrayList<>();
        for (int i = 0; i < candidates.entrants().size(); i++) {
            Entrant entrant = candidates.entrants().get(i);
            try {
                foldModels.add(attempts.subList(i * count, (i + 1) * count).stream()
                        .map(Attempt::get)
                        .toList());
                entrants.add(entrant);
            } catch (InputException unsuited) {
                refusals.add(unsuited);
                // A further use of a model that has entered is no loss worth a warning.
                if (candidates.isAuto()
                        && entrant.label().equals(entrant.trainer().id())) {
                    bench.warn("auto leaves out '" + entrant.label() + "'. " + unsuited.getMessage());
                }
            }
        }
        if (entrants.isEmpty()) {
            throw refusals.get(0);
        }
    }

    /** The blends that predict each fold. Neither their models nor their weights have seen it. */
    public List<Segment> outOfFold() {
        return IntStream.range(0, folds.size())
                .mapToObj(fold -> {
                    Weights unseen = new Weights(errors, List.of(without(fold)), entrants, longest > 0);
                    Blend blend = unseen.blend(
                            model -> foldModels.get(model).get(fold),
                            folds.get(fold).hide(target));
                    Predictor recorded = blend.of(
                            unseen.used().stream()
                                    .map(model -> replays.get(model).recording())
                                    .toList(),
                            target);
                    return Segment.inside(blend, folds.get(fold), target, longest)
                            .recording(recorded);
                })
                .toList();
    }

    /** Trains the chosen models on each of the stations, which are given by task number, and blends them. */
    public List<Blend> train(Map<Integer, GridStation> byTask) {
        List<Map.Entry<Integer, GridStation>> stations = List.copyOf(byTask.entrySet());
        List<Integer> chosen = weights.used();
        int count = chosen.size();
        List<Fitted> models = bench.stage(
                "Training",
                stations.size() * count,
                task -> entrants.get(chosen.get(task % count))
                        .fit(
                                stations.get(task / count).getValue(),
                                longest,
                                stations.get(task / count).getKey(),
                                bench));
        return IntStream.range(0, stations.size())
                .mapToObj(station -> weights.blend(
                        model -> models.get(station * count + chosen.indexOf(model)),
                        stations.get(station).getValue().target()))
                .toList();
    }

    /** The evidence and the weights, if there was a choice to make. */
    public Optional<Finding> finding() {
        return entrants.size() < 2
                ? Optional.empty()
                : Optional.of(new Choice(entrants, errors, weights, folds.size(), longest).finding());
    }

    private static IntPredicate without(int fold) {
        return other -> other != fold;
    }

    private List<Segment> segments(IntFunction<Model> modelOfFold) {
        return IntStream.range(0, folds.size())
                .mapToObj(fold -> Segment.inside(modelOfFold.apply(fold), folds.get(fold), target, longest))
                .toList();
    }

    private record Attempt(@Nullable Fitted model, @Nullable InputException refusal) {
        Fitted get() {
            if (model == null) {
                throw Objects.requireNonNull(refusal);
            }
            return model;
        }
    }
}
