package org.nappe.uncertainty.uneec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nappe.api.State;
import org.nappe.api.model.Scale;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Role;
import org.nappe.api.series.Station;
import org.nappe.api.uncertainty.Hindcast;
import org.nappe.uncertainty.errors.ByLead;

/** The inputs that UNEEC clusters: the model's own prediction, and a few features of the station. */
record Conditions(List<String> features, List<Scale> scales) {
    /** Conditions further out than this many deviations count as the furthest seen. */
    private static final double FURTHEST = 4;

    private static final double LEAST_BEARING = 0.02;

    /**
     * The target and its last change in a forecast, the season, and water over the last days and weeks. Each is scaled
     * by its correlation with the size of the errors, so that the clusters follow what matters.
     */
    static Conditions of(Hindcast hindcast) {
        Station station = hindcast.station();
        Stream<Feature> inputs = station.input(Role.RAIN).isPresent()
                ? station.features().stream()
                        .filter(feature -> feature.name().endsWith(":liquid-water") && feature.halfLife() <= 100)
                        .limit(3)
                : station.features().stream()
                        .filter(feature -> feature.kind() == Feature.Kind.INPUT)
                        .limit(3);
        Stream<Feature> own = station.features().stream().filter(feature -> switch (feature.kind()) {
            case TARGET, CHANGE -> hindcast.lastLead() > 0;
            default -> feature.kind() == Feature.Kind.SEASON;
        });
        List<String> names = Stream.concat(own, inputs).map(Feature::name).toList();
        int[] origins = hindcast.origins();
        int lead = ByLead.verifiable(hindcast)[0];
        int[] cases = ByLead.verified(hindcast, origins, lead);
        List<IntToDoubleFunction> columns = columns(names, hindcast);
        double[] bearing = columns.stream()
                .mapToDouble(column -> {
                    SimpleRegression line = new SimpleRegression();
                    Arrays.stream(cases)
                            .filter(t -> !Double.isNaN(column.applyAsDouble(t)))
                            .forEach(t -> line.addData(
                                    column.applyAsDouble(t),
                                    Math.abs(hindcast.observed(t, lead) - hindcast.predicted(t, lead))));
                    return LEAST_BEARING + (Double.isNaN(line.getR()) ? 0 : Math.abs(line.getR()));
                })
                .toArray();
        double most = Arrays.stream(bearing).max().orElseThrow();
        return new Conditions(
                names,
                IntStream.range(0, bearing.length)
                        .mapToObj(k -> {
                            Scale scale = Scale.of(Arrays.stream(origins)
                                    .mapToDouble(columns.get(k))
                                    .toArray());
                            return new Scale(scale.mean(), scale.deviation() * most / bearing[k]);
                        })
                        .toList());
    }

    /** The standardised conditions at each origin. What is unknown is taken to be usual. */
    IntFunction<double[]> on(Hindcast hindcast) {
        List<IntToDoubleFunction> columns = columns(features, hindcast);
        return origin -> IntStream.range(0, columns.size())
                .mapToDouble(k -> scales.get(k).standardise(columns.get(k).applyAsDouble(origin)))
                .map(value -> Double.isNaN(value) ? 0 : Math.max(-FURTHEST, Math.min(FURTHEST, value)))
                .toArray();
    }

    private static List<IntToDoubleFunction> columns(List<String> names, Hindcast hindcast) {
        List<IntToDoubleFunction> columns = new ArrayList<>();
        int lead = hindcast.firstLead();
        columns.add(t -> hindcast.predicted(t, lead)
                - (lead == 0 ? 0 : hindcast.station().target().value(t)));
        Map<String, Feature> byName =
                hindcast.station().features().stream().collect(Collectors.toMap(Feature::name, feature -> feature));
        for (String name : names) {
            Feature feature = Objects.requireNonNull(byName.get(name), name);
            columns.add(t -> feature.value(t, 0));
        }
        return columns;
    }

    State state() {
        return State.builder()
                .texts("features", features)
                .numbers("means", scales.stream().mapToDouble(Scale::mean).toArray())
                .numbers(
                        "deviations",
                        scales.stream().mapToDouble(Scale::deviation).toArray())
                .build();
    }

    static Conditions restore(State state) {
        double[] means = state.numbers("means");
        double[] deviations = state.numbers("deviations");
        return new Conditions(
                state.texts("features"),
                IntStream.range(0, means.length)
                        .mapToObj(k -> new Scale(means[k], deviations[k]))
                        .toList());
    }
}
