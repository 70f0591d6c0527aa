package org.nappe.app.commands;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Function;
import org.nappe.api.InputException;
import org.nappe.api.series.Step;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags, with messages that say what is wanted instead of naming Java's types. */
final class Values {
    private Values() {}

    static void register(CommandLine parser) {
        ITypeConverter<Double> number = reader("a number such as 0.9", Values::finite);
        ITypeConverter<Integer> count = reader("a whole number", Integer::valueOf);
        ITypeConverter<Long> big = reader("a whole number", Long::valueOf);
        parser.registerConverter(Double.class, number)
                .registerConverter(double.class, number)
                .registerConverter(Integer.class, count)
                .registerConverter(int.class, count)
                .registerConverter(Long.class, big)
                .registerConverter(long.class, big)
                .registerConverter(ZoneId.class, reader("a time zone such as Europe/Paris", ZoneId::of))
                .registerConverter(Path.class, reader("a path", Path::of))
                .registerConverter(LocalDate.class, reader("a date such as 2017-01-31", LocalDate::parse))
                .registerConverter(Step.class, reader("a step such as 1h, 1d, 7d, dekad or month", Step::parse));
    }

    /** Refuses a flag's value unless {@code acceptable}. */
    static void require(boolean acceptable, String flag, Object value, String wanted) {
        if (!acceptable) {
            throw new InputException(flag + " cannot be " + value + ". Give " + wanted + ".");
        }
    }

    private static double finite(String text) {
        double value = new BigDecimal(text).doubleValue();
        if (Double.isInfinite(value)) {
            throw new NumberFormatException(text);
        }
        return value;
    }

    private static <T> ITypeConverter<T> reader(String wanted, Function<String, T> parse) {
        return text -> {
            try {
                return parse.apply(text);
            } catch (RuntimeException unreadable) {
                throw new TypeConversionException("'" + text + "' is not " + wanted);
            }
        };
    }
}
