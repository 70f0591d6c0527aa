package org.nappe.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nappe.api.InputException;
import org.nappe.api.State;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;

/**
 * The columns of a regression on one station, and their scales over the training rows.
 *
 * @param fromOrigin whether the response is the change since the origin
 * @param usable the origins that can be trained on, empty for a restored design
 */
record Design(List<Cases.Column> columns, List<Scale> scales, boolean fromOrigin, BitSet usable) {
    /** Finds the complete rows, scales the columns over them, and drops the columns that are constant there. */
    static Design of(List<Cases.Column> wanted, Training training) {
        Series target = training.station().target();
        BitSet usable = new BitSet();
        IntStream.range(0, target.size())
                .filter(t -> target.has(t) && wanted.stream().noneMatch(column -> Double.isNaN(column.value(t))))
                .forEach(usable::set);
        int[] origins = usable.stream().toArray();
        List<Cases.Column> columns = new ArrayList<>();
        List<Scale> scales = new ArrayList<>();
        for (Cases.Column column : wanted) {
            Scale scale =
                    Scale.of(Arrays.stream(origins).mapToDouble(column::value).toArray());
            if (!scale.isConstant()) {
                columns.add(column);
                scales.add(scale);
            }
        }
        if (columns.isEmpty()) {
            throw new InputException("There is nothing to regress on: no chosen input varies."
                    + " Give inputs, or raise the model's window or order.");
        }
        boolean fromOrigin =
                wanted.stream().anyMatch(column -> column.feature().kind().needsTarget());
        return new Design(List.copyOf(columns), List.copyOf(scales), fromOrigin, usable);
    }

    /** The saved design, on the features of another station. */
    static Design restore(State state, Station station) {
        List<String> names = state.texts("features");
        double[] lags = state.numbers("lags");
        double[] means = state.numbers("means");
        double[] deviations = state.numbers("deviations");
        List<Cases.Column> columns = new ArrayList<>();
        List<Scale> scales = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            columns.add(new Cases.Column(feature(station, names.get(i)), (int) lags[i]));
            scales.add(new Scale(means[i], deviations[i]));
        }
        return new Design(columns, scales, state.number("from-origin") != 0, new BitSet());
    }

    State state() {
        return State.builder()
                .texts("features", columns.stream().map(c -> c.feature().name()).toList())
                .numbers("lags", columns.stream().mapToDouble(Cases.Column::lag).toArray())
                .numbers("means", scales.stream().mapToDouble(Scale::mean).toArray())
                .numbers(
                        "deviations",
                        scales.stream().mapToDouble(Scale::deviation).toArray())
                .numbers("from-origin", fromOrigin ? 1 : 0)
                .build();
    }

    IntStream origins() {
        return usable.stream();
    }

    /** What the response is measured from. */
    double base(Series target, int origin) {
        return fromOrigin ? target.value(origin) : 0;
    }

    /** Writes the standardised row of one origin, and says whether it is complete. */
    boolean fill(double[] row, int origin) {
        for (int i = 0; i < row.length; i++) {
            row[i] = scales.get(i).standardise(columns.get(i).value(origin));
            if (Double.isNaN(row[i])) {
                return false;
            }
        }
        return true;
    }

    private static Feature feature(Station station, String name) {
        return station.features().stream()
                .filter(feature -> feature.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("The model needs the feature '" + name
                        + "', which these data do not give. Use the inputs that it was trained on."));
    }
}
