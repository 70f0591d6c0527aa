package org.nappe.uncertainty.ranges;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nappe.api.State;
import org.nappe.api.series.Role;
import org.nappe.api.series.Series;
import org.nappe.api.series.Station;
import org.nappe.api.uncertainty.Hindcast;

/** Ways to feed n rain gauges to a model's n rain inputs. Each lists, for every input, the gauge that it gets. */
public record Assignments(List<List<Integer>> all) {
    /** No way but the true one. */
    public static final Assignments NONE = new Assignments(List.of());

    private static final int MOST = 256;

    /** All nⁿ assignments or, above 256, a sample of so many that holds the true one. */
    public static Assignments of(Station station, RandomGenerator random) {
        int count = gauges(station).size();
        if (count < 2) {
            return NONE;
        }
        Set<List<Integer>> found =
                new LinkedHashSet<>(Set.of(IntStream.range(0, count).boxed().toList()));
        while (found.size() < Math.min(MOST, Math.pow(count, count))) {
            found.add(random.ints(count, 0, count).boxed().toList());
        }
        return new Assignments(List.copyOf(found));
    }

    /** The assignments that gave {@code state}. */
    public static Assignments restore(State state) {
        return new Assignments(state.parts("assignments").stream()
                .map(part -> Arrays.stream(part.numbers("gauges"))
                        .mapToObj(gauge -> (int) gauge)
                        .toList())
                .toList());
    }

    /** The assignments as they are saved. */
    public State state() {
        return State.builder()
                .parts(
                        "assignments",
                        all.stream()
                                .map(one -> State.builder()
                                        .numbers(
                                                "gauges",
                                                one.stream()
                                                        .mapToDouble(gauge -> gauge)
                                                        .toArray())
                                        .build())
                                .toList())
                .build();
    }

    /** The same models, run on each assignment in turn. */
    Stream<Hindcast> apply(Hindcast hindcast) {
        List<Series> gauges = gauges(hindcast.station());
        return all.stream()
                .map(one -> hindcast.withInputs(IntStream.range(0, gauges.size())
                        .mapToObj(input -> gauges.get(input)
                                .with(gauges.get(one.get(input)).values()))
                        .toList()));
    }

    private static List<Series> gauges(Station station) {
        return station.inputs().stream()
                .filter(input -> input.role() == Role.RAIN)
                .toList();
    }
}
