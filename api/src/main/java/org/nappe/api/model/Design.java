package org.nappe.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nappe.api.InputException;
import org.nappe.api.State;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;

/**
 * Columns of a station's feature table, with their scales over the training rows. {@link RegressionTrainer} makes one
 * by itself; a sequence model uses it to read the same standardised inputs in training and in prediction.
 */
public final class Design {
    private final List<Cases.Column> columns;
    private final List<Scale> scales;
    private final boolean fromOrigin;

    private Design(List<Cases.Column> columns, List<Scale> scales, boolean fromOrigin) {
        this.columns = List.copyOf(columns);
        this.scales = List.copyOf(scales);
        this.fromOrigin = fromOrigin;
    }

    /** Scales the columns over the complete rows with an observed target, and drops those that are constant there. */
    public static Design of(List<Cases.Column> wanted, Station station) {
        int[] origins = complete(wanted, station.target());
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
        return new Design(
                columns,
                scales,
                wanted.stream().anyMatch(column -> column.feature().kind().needsTarget()));
    }

    /** The design that gave {@code state}, on the features of another station. */
    public static Design restore(State state, Station station) {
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
        return new Design(columns, scales, state.number("from-origin") != 0);
    }

    /** Gives the same design on stations whose features are those of {@code known}, in the same order. */
    public Function<Station, Design> portable(Station known) {
        int[] places = columns.stream()
                .mapToInt(column -> known.features().indexOf(column.feature()))
                .toArray();
        return station -> {
            List<Feature> features = station.features();
            Cases.Column[] moved = new Cases.Column[places.length];
            Arrays.setAll(
                    moved,
                    i -> new Cases.Column(
                            features.get(places[i]), columns.get(i).lag()));
            return new Design(List.of(moved), scales, fromOrigin);
        };
    }

    /** Everything that {@link #restore} needs. */
    public State state() {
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

    /** The columns that were kept. */
    public List<Cases.Column> columns() {
        return columns;
    }

    /** The standardised value of one column at an origin, or NaN. */
    public double value(int column, int origin) {
        return scales.get(column).standardise(columns.get(column).value(origin));
    }

    /** Writes an origin's standardised values to the start of {@code row}, and says whether all are known. */
    public boolean fill(double[] row, int origin) {
        for (int i = 0; i < columns.size(); i++) {
            row[i] = value(i, origin);
            if (Double.isNaN(row[i])) {
                return false;
            }
        }
        return true;
    }

    /** The origins that can be trained on. */
    int[] origins(Series target) {
        return complete(columns, target);
    }

    /** Whether the response is the change since the origin. */
    boolean fromOrigin() {
        return fromOrigin;
    }

    /** What the response is measured from. */
    double base(Series target, int origin) {
        return fromOrigin ? target.value(origin) : 0;
    }

    private static int[] complete(List<Cases.Column> columns, Series target) {
        BitSet usable = new BitSet();
        IntStream.range(0, target.size()).filter(target::has).forEach(usable::set);
        for (Cases.Column column : columns) {
            for (int t = usable.nextSetBit(0); t >= 0; t = usable.nextSetBit(t + 1)) {
                if (Double.isNaN(column.value(t))) {
                    usable.clear(t);
                }
            }
        }
        return usable.stream().toArray();
    }

    private static Feature feature(Station station, String name) {
        return station.features().stream()
                .filter(feature -> feature.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("The model needs the feature '" + name
                        + "', which these data do not give. Use the inputs that it was trained on."));
    }
}
