package org.nappe.api.series;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nappe.api.InputException;

/** The length of the periods of a {@link TimeGrid}: a fixed duration, a dekad or a calendar month. */
public final class Step {
    /** One day. */
    public static final Step DAY = of(Duration.ofDays(1));

    /** Days 1 to 10, 11 to 20, or 21 to the end of a month. */
    public static final Step DEKAD = new Step("dekad", 365.25 / 36, 0);

    /** A calendar month. */
    public static final Step MONTH = new Step("month", 365.25 / 12, 0);

    private static final int MINUTES_A_DAY = 1440;
    private static final Pattern FIXED = Pattern.compile("(\\d{1,4})(min|h|d|w)");

    private final String text;
    private final double days;
    private final long minutes;

    private Step(String text, double days, long minutes) {
        this.text = text;
        this.days = days;
        this.minutes = minutes;
    }

    /** A step of whole days, or of whole minutes that divide a day. */
    public static Step of(Duration length) {
        long minutes = length.toMinutes();
        if (minutes <= 0
                || !length.equals(Duration.ofMinutes(minutes))
                || (minutes % MINUTES_A_DAY != 0 && MINUTES_A_DAY % minutes != 0)) {
            throw new InputException("A step is a whole number of days, or whole minutes that divide a day."
                    + " Use one such as 15min, 1h, 1d or 7d.");
        }
        String text = minutes % MINUTES_A_DAY == 0
                ? minutes / MINUTES_A_DAY + "d"
                : minutes % 60 == 0 ? minutes / 60 + "h" : minutes + "min";
        return new Step(text, (double) minutes / MINUTES_A_DAY, minutes);
    }

    /** Reads {@code 15min}, {@code 1h}, {@code 7d}, {@code 1w}, {@code dekad} or {@code month}. */
    public static Step parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Matcher fixed = FIXED.matcher(word);
        if (fixed.matches()) {
            long count = Long.parseLong(fixed.group(1));
            return of(
                    switch (fixed.group(2)) {
                        case "min" -> Duration.ofMinutes(count);
                        case "h" -> Duration.ofHours(count);
                        case "d" -> Duration.ofDays(count);
                        default -> Duration.ofDays(7 * count);
                    });
        }
        return switch (word) {
            case "dekad" -> DEKAD;
            case "month" -> MONTH;
            default -> throw new InputException("'" + text + "' is not a step. Use 1h, 1d, 7d, dekad or month.");
        };
    }

    /** The mean length in days. */
    public double days() {
        return days;
    }

    /** The length of every period, or empty for dekads and months, whose lengths vary. */
    public Optional<Duration> length() {
        return minutes == 0 ? Optional.empty() : Optional.of(Duration.ofMinutes(minutes));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Step that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The text that {@link #parse} reads back. */
    @Override
    public String toString() {
        return text;
    }
}
