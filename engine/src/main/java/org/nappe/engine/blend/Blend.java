package org.nappe.engine.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nappe.api.Finding;
import org.nappe.api.State;
import org.nappe.api.model.Model;
import org.nappe.api.model.Prediction;
import org.nappe.api.model.Predictor;
import org.nappe.api.series.Station;
import org.nappe.api.uncertainty.Parameter;
import org.nappe.engine.models.Fitted;
import org.nappe.engine.plugins.Catalog;

/**
 * A weighted mean of models, with weights for each lead. A blend of one model is that model. Of several, its members
 * are the mean, and the lowest and highest member of any model with weight.
 */
public record Blend(List<Part> parts) implements Model {
    /** The blend that gave {@code state}. */
    public static Blend restore(State state, Catalog catalog, List<Model> shared) {
        List<Part> parts = new ArrayList<>();
        for (State part : state.parts("parts")) {
            parts.add(new Part(
                    Fitted.restore(part.part("model"), catalog, shared),
                    Arrays.stream(part.numbers("weights")).boxed().toList()));
        }
        return new Blend(parts);
    }

    @Override
    public State state() {
        return State.builder()
                .parts("parts", parts.stream().map(Part::state).toList())
                .build();
    }

    @Override
    public Predictor on(Station station) {
        return of(parts.stream().map(part -> part.model().on(station)).toList());
    }

    /** The blend of a predictor for each part. */
    Predictor of(List<Predictor> predictors) {
        return predictors.size() == 1
                ? predictors.get(0)
                : new Predictor() {
                    @Override
                    public Prediction predict(int origin, int lead) {
                        List<Prediction> predictions = predictors.stream()
                                .map(predictor -> predictor.predict(origin, lead))
                                .toList();
                        return Prediction.ofMembers(lead, h -> combine(predictions, h));
                    }

                    @Override
                    public Optional<Predictor> branch(int origin, Station future) {
                        return Optional.of(of(IntStream.range(0, parts.size())
                                .mapToObj(i -> predictors
                                        .get(i)
                                        .branch(origin, future)
                                        .orElseGet(() -> parts.get(i).model().on(future)))
                                .toList()));
                    }
                };
    }

    private double[] combine(List<Prediction> predictions, int lead) {
        double mean = 0;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < parts.size(); i++) {
            double weight = parts.get(i).weight(lead);
            if (weight > 0) {
                mean += weight * predictions.get(i).value(lead);
                for (double member : predictions.get(i).members(lead)) {
                    lowest = Math.min(lowest, member);
                    highest = Math.max(highest, member);
                }
            }
        }
        return new double[] {lowest, mean, highest};
    }

    @Override
    public List<Finding> findings() {
        return parts.stream().flatMap(part -> part.model().findings().stream()).toList();
    }

    @Override
    public List<Parameter> parameters() {
        return parts.size() == 1 ? parts.get(0).model().parameters() : List.of();
    }

    @Override
    public Model withParameters(double[] values) {
        return parts.size() == 1 ? parts.get(0).model().withParameters(values) : Model.super.withParameters(values);
    }

    /**
     * One model of a blend.
     *
     * @param weights one for each lead, from the first
     */
    public record Part(Fitted model, List<Double> weights) {
        double weight(int lead) {
            return weights.get(Math.max(0, lead - 1));
        }

        State state() {
            return State.builder()
                    .part("model", model.state())
                    .numbers(
                            "weights",
                            weights.stream().mapToDouble(Double::doubleValue).toArray())
                    .build();
        }
    }
}
