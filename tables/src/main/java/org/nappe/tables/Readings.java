package org.nappe.tables;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values of one variable as they were read: in time order, one for each time, none missing. */
public final class Readings {
    private final Variable variable;
    private final long[] seconds;
    private final double[] values;

    /**
     * Takes ownership of the two arrays.
     *
     * @param seconds ascending times on the station's clock, counted from 1970-01-01T00:00
     */
    public Readings(Variable variable, long[] seconds, double[] values) {
        this.variable = variable;
        this.seconds = seconds;
        this.values = values;
    }

    /** What was measured. */
    public Variable variable() {
        return variable;
    }

    /** The variable's name. */
    public String name() {
        return variable.name();
    }

    /** The name of the file that the variable was first seen in. */
    public String source() {
        return variable.source();
    }

    /** The number of readings, at least one. */
    public int size() {
        return values.length;
    }

    /** The time of a reading, in seconds from 1970-01-01T00:00 on the station's clock. */
    public long second(int index) {
        return seconds[index];
    }

    /** The index of the reading at a time, or a negative number if there is none. */
    public int indexOf(long second) {
        return Arrays.binarySearch(seconds, second);
    }

    /** The time of a reading. */
    public LocalDateTime time(int index) {
        return LocalDateTime.ofEpochSecond(seconds[index], 0, ZoneOffset.UTC);
    }

    /** The time of the first reading. */
    public LocalDateTime first() {
        return time(0);
    }

    /** The time of the last reading. */
    public LocalDateTime last() {
        return time(size() - 1);
    }

    /** The value of a reading. */
    public double value(int index) {
        return values[index];
    }

    /** The readings whose index is not among {@code left}, if any remain. */
    public Optional<Readings> without(BitSet left) {
        int[] kept = IntStream.range(0, size()).filter(i -> !left.get(i)).toArray();
        return kept.length == 0
                ? Optional.empty()
                : Optional.of(new Readings(
                        variable,
                        IntStream.of(kept).mapToLong(this::second).toArray(),
                        IntStream.of(kept).mapToDouble(this::value).toArray()));
    }

    /** The readings in another unit. */
    public Readings times(double factor) {
        return new Readings(
                variable,
                seconds,
                DoubleStream.of(values).map(value -> value * factor).toArray());
    }

    Readings renamed(String name) {
        return new Readings(variable.renamed(name), seconds, values);
    }
}
