package org.nappe.engine.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A best-first search: it always tries an untried neighbour, one notch away, of the best candidate that has one. */
final class Search {
    private final List<Dial> dials;
    private final Map<List<Integer>, Candidate> tried = new LinkedHashMap<>();

    Search(List<Dial> dials) {
        this.dials = dials;
    }

    /** The settings that it begins with. */
    SortedMap<String, String> start() {
        return settings(dials.stream().map(Dial::start).toList());
    }

    /** Tries up to {@code budget} candidates, and ranks them. Of equals, the one tried first ranks higher. */
    List<Candidate> run(int budget, ToDoubleFunction<SortedMap<String, String>> score) {
        List<List<Integer>> next = List.of(dials.stream().map(Dial::start).toList());
        while (!next.isEmpty() && tried.size() < budget) {
            // All neighbours are tried before moving on, so that no dial is favoured for coming first.
            next.stream()
                    .limit(budget - tried.size())
                    .forEach(notches -> tried.put(
                            notches, new Candidate(settings(notches), score.applyAsDouble(settings(notches)))));
            next = ranked().map(entry -> untriedNeighbours(entry.getKey()))
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElse(List.of());
        }
        return ranked().map(Map.Entry::getValue).toList();
    }

    private Stream<Map.Entry<List<Integer>, Candidate>> ranked() {
        // NaN sorts last.
        return tried.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().score()));
    }

    private List<List<Integer>> untriedNeighbours(List<Integer> notches) {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int dial = 0; dial < dials.size(); dial++) {
            for (int notch : new int[] {notches.get(dial) - 1, notches.get(dial) + 1}) {
                List<Integer> moved = new ArrayList<>(notches);
                moved.set(dial, notch);
                if (notch >= 0 && notch < dials.get(dial).notches().size() && !tried.containsKey(moved)) {
                    neighbours.add(moved);
                }
            }
        }
        return neighbours;
    }

    private SortedMap<String, String> settings(List<Integer> notches) {
        SortedMap<String, String> settings = new TreeMap<>();
        for (int i = 0; i < dials.size(); i++) {
            settings.merge(
                    dials.get(i).option(),
                    dials.get(i).notches().get(notches.get(i)),
                    (first, second) -> first + "," + second);
        }
        return settings;
    }
}
