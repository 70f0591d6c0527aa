package org.nappe.models.mlp;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.nappe.api.Context;
import org.nappe.api.Option;
import org.nappe.api.Plugin;
import org.nappe.api.model.Training;
import org.nappe.api.series.Feature;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;
import org.nappe.api.series.Step;
import org.nappe.api.series.TimeGrid;

/** Stand-ins for what the engine hands a trainer. */
final class Requests {
    private Requests() {}

    record Request(List<Station> stations, int lead, Context context) implements Training {}

    record Settings(Map<String, String> values, boolean threaded) implements Context {
        @Override
        public <T> T option(Option<T> option) {
            return option.parse(values.getOrDefault(
                            option.name(), option.defaultValue().toString()))
                    .orElseThrow();
        }

        @Override
        public RandomGenerator random(long... key) {
            return new SplittableRandom(Arrays.hashCode(key));
        }

        @Override
        public <T> List<T> parallel(int count, IntFunction<T> task) {
            IntStream tasks = IntStream.range(0, count);
            return (threaded ? tasks.parallel() : tasks).mapToObj(task).toList();
        }

        @Override
        public <P extends Plugin> List<P> plugins(Class<P> kind) {
            return List.of();
        }

        @Override
        public void warn(String message) {
            throw new AssertionError(message);
        }
    }

    record Well(Series target, List<Series> inputs, List<Feature> features) implements Station {
        @Override
        public Station ahead(int origin, int length) {
            throw new UnsupportedOperationException();
        }

        @Override
        public String name() {
            return "synthetic";
        }

        @Override
        public TimeGrid grid() {
            return new TimeGrid(Step.DAY, LocalDateTime.of(2000, 1, 1, 0, 0), target.size());
        }

        @Override
        public Station with(List<Series> replacements) {
            throw new UnsupportedOperationException();
        }
    }

    record Lagged(Series series, Kind kind, double halfLife) implements Feature {
        @Override
        public String name() {
            return series.name();
        }

        @Override
        public Role role() {
            return series.role();
        }

        @Override
        public double value(int origin, int lag) {
            return series.value(origin - lag);
        }
    }
}
