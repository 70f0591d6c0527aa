package org.nappe.engine.blend;

import java.util.Map;
import org.nappe.engine.pooling.Seat;
import org.nappe.api.series.Series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nappe.api.Finding;
import org.nappe.api.InputException;
import org.nappe.api.model.Model;
import org.nappe.api.model.Predictor;
import org.nappe.engine.features.GridStation;
import org.nappe.engine.hindcast.Replay;
import org.nappe.engine.hindcast.Segment;
import org.nappe.engine.models.Entrant;
import org.nappe.engine.models.Fitted;
import org.nappe.engine.splits.Folds;
import org.nappe.engine.splits.Span;
import org.nappe.engine.tasks.Workbench;

/** Trains candidates on blocked folds, and weighs them by their errors on the blocks that they did not see. */
public final class Validation {
    /** A smaller weight is not worth a model's training and its place in the file. */
    private static final double LEAST_WEIGHT = 0.03;

    private final int longest;
private final Series target;
    private final Workbench bench;
    private final List<Span> folds;
    private final List<Entrant> entrants = new ArrayList<>();
    private final List<List<Fitted>> foldModels = new ArrayList<>();
    private final List<Replay> replays;
    private final ErrorProducts errors;
    private final double[][] weights;

    /** Validates the candidates on a station that holds the training period alone. */
    public Validation(Candidates candidates, GridStation station, int lead, Workbench bench) {
        this.longest = lead;
        this.bench = bench;
        target = station.target();
folds = candidates.entrants().get(0).seat().map(Seat::folds).orElseGet(() -> Folds.of(target, station.covered()));
        if (folds.size() < 2) {
            throw new InputException("The target and the inputs share almost no dates outside the test period."
                    + " Give inputs that cover the observations.");
        }
        trainFolds(candidates, station);
        replays = foldModels.stream()
                .map(models -> new Replay(station, segments(models::get), lead, bench))
                .toList();
        errors = new ErrorProducts(replays, folds);
        weights = byLead(this::meanWeights);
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
                if (candidates.isAuto()) {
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
                    double[][] unseen = byLead(lead -> prune(errors.weights(lead, other -> other != fold)));
                    Blend blend = blend(unseen, model -> foldModels.get(model).get(fold));
                    Predictor recorded = blend.of(IntStream.range(0, entrants.size())
                            .filter(model -> isUsed(unseen, model))
                            .mapToObj(model -> replays.get(model).recording())
                            .toList());
                    return Segment.inside(blend, folds.get(fold), target, longest).recording(recorded);
                })
                .toList();
    }

    /** Trains the chosen models on each of the stations, which are given by task number, and blends them. */
public List<Blend> train(Map<Integer, GridStation> byTask) {
List<Map.Entry<Integer, GridStation>> stations = List.copyOf(byTask.entrySet());
        List<Integer> chosen = IntStream.range(0, entrants.size())
                .filter(model -> isUsed(weights, model))
                .boxed()
                .toList();
        int count = chosen.size();
        List<Fitted> models = bench.stage(
                "Training",
                stations.size() * count,
                task -> entrants.get(chosen.get(task % count))
                        .fit(stations.get(task / count).getValue(), longest, stations.get(task / count).getKey(), bench));
        return IntStream.range(0, stations.size())
                .mapToObj(station -> blend(weights, model -> models.get(station * count + chosen.indexOf(model))))
                .toList();
    }

    /** The evidence and the weights, if there was a choice to make. */
    public Optional<Finding> finding() {
        if (entrants.size() < 2) {
            return Optional.empty();
        }
        int[] shown = IntStream.of(0, (errors.leads() - 1) / 3, errors.leads() - 1)
                .distinct()
                .toArray();
        List<String> header = new ArrayList<>(List.of("Model"));
        for (int lead : shown) {
            String at = longest == 0 ? "" : ", lead " + (lead + 1);
            header.addAll(List.of("RMSE" + at, "Weight" + at));
        }
        List<List<Object>> rows = new ArrayList<>();
        for (int model = 0; model < entrants.size(); model++) {
            List<Object> row = new ArrayList<>(List.of(entrants.get(model).label()));
            for (int lead : shown) {
                row.addAll(List.of(errors.rmse(model, lead), weights[lead][model]));
            }
            rows.add(row);
        }
        return Optional.of(new Finding.Table(
                "What auto chose",
                "Each model predicted " + folds.size() + " blocks of the training period without having seen them."
                        + " The weights make the error of the blend least on those blocks.",
                header,
                rows));
    }

    /** The mean of the weights found with each fold left out, which no single odd block can decide. */
    private double[] meanWeights(int lead) {
        double[] mean = new double[entrants.size()];
        for (int fold = 0; fold < folds.size(); fold++) {
            int left = fold;
            double[] found = errors.weights(lead, other -> other != left);
            Arrays.setAll(mean, model -> mean[model] + found[model] / folds.size());
        }
        return prune(mean);
    }

    private static double[] prune(double[] weights) {
        double least = Math.min(LEAST_WEIGHT, Arrays.stream(weights).max().orElseThrow());
        double total = Arrays.stream(weights).filter(weight -> weight >= least).sum();
        return Arrays.stream(weights)
                .map(weight -> weight >= least ? weight / total : 0)
                .toArray();
    }

    private double[][] byLead(IntFunction<double[]> atLead) {
        return IntStream.range(0, errors.leads()).mapToObj(atLead).toArray(double[][]::new);
    }

    private Blend blend(double[][] byLead, IntFunction<Fitted> models) {
        return new Blend(IntStream.range(0, entrants.size())
                .filter(model -> isUsed(byLead, model))
                .mapToObj(model -> new Blend.Part(
                        models.apply(model),
                        Arrays.stream(byLead).map(atLead -> atLead[model]).toList()))
                .toList());
    }

    private static boolean isUsed(double[][] byLead, int model) {
        return Arrays.stream(byLead).anyMatch(atLead -> atLead[model] > 0);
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
