package org.nappe.engine.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;
import org.nappe.api.series.TimeGrid;
import org.nappe.engine.splits.Span;

/** The engine's station. Features are made on first use, and those of the inputs are shared by all folds. */
public final class GridStation implements Station {
    private final String name;
    private final TimeGrid grid;
    private final Series target;
    private final List<Series> inputs;
    private final Map<String, Double> starts;
    private final Span covered;
    private final Once inputFeatures;
    private final Once features;

    /** A station whose exponential averages begin at {@code starts}: see {@link InputFeatures#starts}. */
    public GridStation(String name, TimeGrid grid, Series target, List<Series> inputs, Map<String, Double> starts) {
        this(name, grid, target, inputs, starts, new Once(() -> new InputFeatures(inputs, grid).table(starts)));
    }

    private GridStation(
            String name,
            TimeGrid grid,
            Series target,
            List<Series> inputs,
            Map<String, Double> starts,
            Once inputFeatures) {
        this.name = name;
        this.grid = grid;
        this.target = target;
        this.inputs = List.copyOf(inputs);
        this.starts = starts;
        this.covered = inputs.isEmpty() ? new Span(0, grid.size()) : Span.of(inputs.get(0));
        this.inputFeatures = inputFeatures;
        this.features =
                new Once(() -> Stream.concat(TargetFeatures.of(target, grid).stream(), inputFeatures.get().stream())
                        .toList());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public TimeGrid grid() {
        return grid;
    }

    @Override
    public Series target() {
        return target;
    }

    @Override
    public List<Series> inputs() {
        return inputs;
    }

    @Override
    public List<Feature> features() {
        return features.get();
    }

    @Override
    public GridStation with(List<Series> replacements) {
        Series newTarget = target;
        List<Series> newInputs = new ArrayList<>(inputs);
        List<String> names = inputs.stream().map(Series::name).toList();
        for (Series series : replacements) {
            if (series.size() != grid.size()) {
                throw new IllegalArgumentException(series + " has " + series.size() + " periods, not " + grid.size());
            } else if (series.name().equals(target.name())) {
                newTarget = series;
            } else if (names.contains(series.name())) {
                newInputs.set(names.indexOf(series.name()), series);
            } else {
                throw new IllegalArgumentException("The station has no series named " + series);
            }
        }
        return newInputs.equals(inputs)
                ? new GridStation(name, grid, newTarget, inputs, starts, inputFeatures)
                : new GridStation(name, grid, newTarget, newInputs, starts);
    }

    /** The station with no target inside {@code span}. */
    public GridStation hiding(Span span) {
        return with(List.of(span.hide(target)));
    }

    /** The station with no target outside {@code span}. */
    public GridStation keeping(Span span) {
        return with(List.of(span.keep(target)));
    }

    /** The station with no target at all, as a simulation sees it. */
    public GridStation blind() {
        return hiding(new Span(0, grid.size()));
    }

    /** The station as it was known before period {@code end}. */
    public GridStation before(int end) {
        return new GridStation(
                name,
                new TimeGrid(grid.step(), grid.start(), end),
                cut(target, end),
                inputs.stream().map(input -> cut(input, end)).toList(),
                starts);
    }

    /** The station with its target alone. */
    public GridStation withoutInputs() {
        return new GridStation(name, grid, target, List.of(), starts);
    }

    /** The periods that the inputs cover: all of them if there are no inputs. */
    public Span covered() {
        return covered;
    }

    /** Other series of the same station. */
    GridStation on(TimeGrid other, Series otherTarget, List<Series> otherInputs) {
        return new GridStation(name, other, otherTarget, otherInputs, starts);
    }

    /** The features that need no target, which end the list of all. */
    List<Feature> inputFeatures() {
        return inputFeatures.get();
    }

    private static Series cut(Series series, int end) {
        return series.with(Arrays.copyOf(series.values(), end));
    }

    private static final class Once {
        private final Supplier<List<Feature>> maker;
        private @Nullable List<Feature> made;

        Once(Supplier<List<Feature>> maker) {
            this.maker = maker;
        }

        synchronized List<Feature> get() {
            if (made == null) {
                made = maker.get();
            }
            return made;
        }
    }
}
