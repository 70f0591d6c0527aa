package org.nappe.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a plugin has learnt, as named numbers, texts and nested parts. This is all that a model file holds of a plugin.
 * A state is immutable, and its numbers survive saving bit for bit.
 */
public final class State {
    private final Map<String, double[]> numbers;
    private final Map<String, List<String>> texts;
    private final Map<String, List<State>> parts;

    private State(Builder builder) {
        numbers = Collections.unmodifiableMap(new TreeMap<>(builder.numbers));
        texts = Collections.unmodifiableMap(new TreeMap<>(builder.texts));
        parts = Collections.unmodifiableMap(new TreeMap<>(builder.parts));
    }

    /** Starts an empty state. */
    public static Builder builder() {
        return new Builder();
    }

    /** A copy of the numbers stored under {@code name}. */
    public double[] numbers(String name) {
        return find(numbers, name).clone();
    }

    /** The one number stored under {@code name}. */
    public double number(String name) {
        double[] values = find(numbers, name);
        requireOne(values.length, name);
        return values[0];
    }

    /** The texts stored under {@code name}. */
    public List<String> texts(String name) {
        return find(texts, name);
    }

    /** The one text stored under {@code name}. */
    public String text(String name) {
        requireOne(texts(name).size(), name);
        return texts(name).get(0);
    }

    /** The parts stored under {@code name}. */
    public List<State> parts(String name) {
        return find(parts, name);
    }

    /** The one part stored under {@code name}. */
    public State part(String name) {
        requireOne(parts(name).size(), name);
        return parts(name).get(0);
    }

    /** The names that hold numbers, sorted. */
    public Set<String> numberNames() {
        return numbers.keySet();
    }

    /** The names that hold texts, sorted. */
    public Set<String> textNames() {
        return texts.keySet();
    }

    /** The names that hold parts, sorted. */
    public Set<String> partNames() {
        return parts.keySet();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof State that
                && texts.equals(that.texts)
                && parts.equals(that.parts)
                && numberNames().equals(that.numberNames())
                && numberNames().stream().allMatch(name -> Arrays.equals(numbers.get(name), that.numbers.get(name)));
    }

    @Override
    public int hashCode() {
        return Objects.hash(numberNames(), texts, parts);
    }

    @Override
    public String toString() {
        return "State[numbers=" + numberNames() + ", texts=" + texts + ", parts=" + parts + "]";
    }

    private static <T> T find(Map<String, T> entries, String name) {
        T entry = entries.get(name);
        if (entry == null) {
            throw new IllegalArgumentException("the saved state has no entry '" + name + "'");
        }
        return entry;
    }

    private static void requireOne(int count, String name) {
        if (count != 1) {
            throw new IllegalArgumentException("the saved entry '" + name + "' holds " + count + " values, not one");
        }
    }

    /** Collects the entries of a {@link State}. */
    public static final class Builder {
        private final Map<String, double[]> numbers = new TreeMap<>();
        private final Map<String, List<String>> texts = new TreeMap<>();
        private final Map<String, List<State>> parts = new TreeMap<>();

        private Builder() {}

        /** Stores one number, or a copy of several. */
        public Builder numbers(String name, double... values) {
            numbers.put(name, values.clone());
            return this;
        }

        /** Stores one text. */
        public Builder text(String name, String value) {
            return texts(name, List.of(value));
        }

        /** Stores several texts. */
        public Builder texts(String name, List<String> values) {
            texts.put(name, List.copyOf(values));
            return this;
        }

        /** Stores one nested state. */
        public Builder part(String name, State value) {
            return parts(name, List.of(value));
        }

        /** Stores several nested states. */
        public Builder parts(String name, List<State> values) {
            parts.put(name, List.copyOf(values));
            return this;
        }

        /** The state collected so far. */
        public State build() {
            return new State(this);
        }
    }
}
