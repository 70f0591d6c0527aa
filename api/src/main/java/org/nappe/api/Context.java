package org.nappe.api;

import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * What the engine lends a plugin while it works. Results are repeatable at any thread count as long as all randomness
 * and all threads come from here. Only the engine implements this interface.
 */
public interface Context {
    /** The user's value for one of the plugin's declared options, or else its default. */
    <T> T option(Option<T> option);

    /** A new generator. The same seed, task and {@code key} always give the same numbers. */
    RandomGenerator random(long... key);

    /** Runs {@code task} for 0 to {@code count - 1} on the engine's threads, and returns the results in that order. */
    <T> List<T> parallel(int count, IntFunction<T> task);

    /** The installed plugins of one kind, in the order of their ids. */
    <P extends Plugin> List<P> plugins(Class<P> kind);

    /** Tells the user something, once, on the terminal and in the report. */
    void warn(String message);
}
