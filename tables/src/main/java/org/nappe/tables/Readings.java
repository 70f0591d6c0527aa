package org.nappe.tables;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** The values of one variable as they were read: in time order, one for each time, none missing. */
public final class Readings {
    private final String name;
    private final String source;
    private final long[] seconds;
    private final double[] values;

    /**
     * Takes ownership of the two arrays.
     *
     * @param source the name of the file that the variable was first seen in
     * @param seconds ascending times on the station's clock, counted from 1970-01-01T00:00
     */
    public Readings(String name, String source, long[] seconds, double[] values) {
        this.name = name;
        this.source = source;
        this.seconds = seconds;
        this.values = values;
    }

    /** The column's name. */
    public String name() {
        return name;
    }

    /** The name of the file that the variable was first seen in. */
    public String source() {
        return source;
    }

    /** The number of readings, at least one. */
    public int size() {
        return values.length;
    }

    /** The time of a reading, in seconds from 1970-01-01T00:00 on the station's clock. */
    public long second(int index) {
        return seconds[index];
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
}
