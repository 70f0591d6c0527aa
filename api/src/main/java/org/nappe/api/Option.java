package org.nappe.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A declared setting of a plugin. Its value is read with {@link Context#option}.
 *
 * @param <T> the type of the value
 */
public final class Option<T> {
    private final String name;
    private final T defaultValue;
    private final String accepts;
    private final String help;
    private final Function<String, Optional<T>> parser;

    private Option(String name, T defaultValue, String accepts, String help, Function<String, Optional<T>> parser) {
        if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new IllegalArgumentException("An option's name is lower-case words joined by hyphens, not " + name);
        }
        if (parser.apply(defaultValue.toString()).isEmpty()) {
            throw new IllegalArgumentException("The default of option " + name + " is not " + accepts);
        }
        this.name = name;
        this.defaultValue = defaultValue;
        this.accepts = accepts;
        this.help = help;
        this.parser = parser;
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    public static Option<Integer> integer(String name, int defaultValue, int min, int max, String help) {
        return new Option<>(
                name,
                defaultValue,
                "a whole number from " + min + " to " + max,
                help,
                text -> decimal(text)
                        .filter(value -> value >= min && value <= max && value == Math.rint(value))
                        .map(Double::intValue));
    }

    /** A number from {@code min} to {@code max}, both included and finite. */
    public static Option<Double> number(String name, double defaultValue, double min, double max, String help) {
        String accepts = "a number from " + plain(min) + " to " + plain(max);
        return new Option<>(
                name, defaultValue, accepts, help, text -> decimal(text).filter(value -> value >= min && value <= max));
    }

    /** A switch. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String help) {
        return new Option<>(
                name,
                defaultValue,
                "true or false",
                help,
                text -> Optional.of(text)
                        .filter(List.of("true", "false")::contains)
                        .map(Boolean::valueOf));
    }

    /** One of the given words. The first is the default. */
    public static Option<String> choice(String name, List<String> choices, String help) {
        List<String> known = List.copyOf(choices);
        return new Option<>(
                name,
                known.get(0),
                "one of " + String.join(", ", known),
                help,
                text -> Optional.of(text).filter(known::contains));
    }

    /** Text that matches the regular expression {@code pattern}, which {@code accepts} puts into words. */
    public static Option<String> text(String name, String defaultValue, String pattern, String accepts, String help) {
        return new Option<>(
                name, defaultValue, accepts, help, text -> Optional.of(text).filter(value -> value.matches(pattern)));
    }

    /** The name that follows the plugin's id and a dot. */
    public String name() {
        return name;
    }

    /** The value when the user gives none. */
    public T defaultValue() {
        return defaultValue;
    }

    /** The type and range in words, such as "a whole number from 1 to 100". */
    public String accepts() {
        return accepts;
    }

    /** One sentence on what the option does. */
    public String help() {
        return help;
    }

    /** The value that {@code text} stands for, or empty if this option does not accept it. */
    public Optional<T> parse(String text) {
        return parser.apply(text.strip());
    }

    private static Optional<Double> decimal(String text) {
        try {
            return Optional.of(new BigDecimal(text).doubleValue());
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
