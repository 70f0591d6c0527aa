package org.nappe.api.model;

import java.util.Arrays;
import java.util.List;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Station;

/**
 * Applies a one-step regression again and again, to its own predictions and the inputs that are expected. An ensemble
 * feeds back its median; its members are then that path, and the paths of the lowest and the highest steps.
 */
final class Recursion implements Predictor {
    private final Station station;
    private final Design design;
    private final LeadFit step;

    /** The distinct features of the design, each with its place among the station's and its longest lag. */
    private final List<Feature> features;

    private final int[] places;
    private final int[] depths;

    /** For each column, the index of its feature. */
    private final int[] sources;

    Recursion(Station station, Design design, LeadFit step) {
        this.station = station;
        this.design = design;
        this.step = step;
        List<Cases.Column> columns = design.columns();
        features = columns.stream().map(Cases.Column::feature).distinct().toList();
        places = features.stream().mapToInt(station.features()::indexOf).toArray();
        sources = columns.stream()
                .map(Cases.Column::feature)
                .mapToInt(features::indexOf)
                .toArray();
        depths = new int[features.size()];
        for (int k = 0; k < sources.length; k++) {
            depths[sources[k]] = Math.max(depths[sources[k]], columns.get(k).lag());
        }
    }

    @Override
    public Prediction predict(int origin, int lead) {
        double[] row = new double[sources.length];
        if (!design.fill(row, origin)) {
            return Prediction.of(lead, h -> Double.NaN);
        }
        double[][] lines = lines(origin, lead);
        double[] path = {0, station.target().value(origin), 0};
        return Prediction.ofMembers(lead, h -> {
            for (int k = 0; k < row.length; k++) {
                row[k] = design.standardise(
                        k,
                        lines[sources[k]][
                                depths[sources[k]]
                                        + h
                                        - 1
                                        - design.columns().get(k).lag()]);
            }
            double[] members = step.predict(row);
            Arrays.sort(members);
            double median = (members[(members.length - 1) / 2] + members[members.length / 2]) / 2;
            double change = design.fromOrigin() ? median : median - path[1];
            path[0] += members[0] - median;
            path[1] += change;
            path[2] += members[members.length - 1] - median;
            extend(lines, h, path[1], change);
            return members.length == 1
                    ? new double[] {path[1]}
                    : new double[] {path[1] + path[0], path[1], path[1] + path[2]};
        });
    }

    /** Each feature from its longest lag to the lead. Those of the target are filled in as the forecast goes. */
    private double[][] lines(int origin, int lead) {
        boolean needsInputs =
                features.stream().anyMatch(feature -> !feature.kind().needsTarget());
        List<Feature> coming = needsInputs ? station.ahead(origin, lead).features() : List.of();
        double[][] lines = new double[features.size()][];
        for (int f = 0; f < lines.length; f++) {
            lines[f] = new double[depths[f] + 1 + lead];
            for (int lag = 0; lag <= depths[f]; lag++) {
                lines[f][depths[f] - lag] = features.get(f).value(origin, lag);
            }
            for (int h = 1; h < lead && !features.get(f).kind().needsTarget(); h++) {
                lines[f][depths[f] + h] = coming.get(places[f]).value(origin + h, 0);
            }
        }
        return lines;
    }

    private void extend(double[][] lines, int h, double level, double change) {
        for (int f = 0; f < lines.length; f++) {
            Feature feature = features.get(f);
            int at = depths[f] + h;
            lines[f][at] = switch (feature.kind()) {
                case TARGET -> level;
                case CHANGE -> change;
                case DEPARTURE ->
                    Math.pow(0.5, station.grid().step().days() / feature.halfLife()) * (lines[f][at - 1] + change);
                default -> lines[f][at];
            };
        }
    }
}
