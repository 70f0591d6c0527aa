package org.nappe.benchmarks.suites;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The ways to start the JVM that JMH measures in. */
enum Jvm {
    /** As the launcher starts it. */
    VECTOR("-XX:+UseSerialGC --add-modules=jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"),
    /** Without the Vector API, so that the kernels fall back on plain loops. */
    PLAIN("-XX:+UseSerialGC -Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider");

    private final String flags;

    Jvm(String flags) {
        this.flags = flags;
    }

    List<String> flags() {
        return List.of(flags.split(" ", -1));
    }

    /** The mean seconds for one operation of a JMH benchmark, on one thread of a new JVM. */
    double seconds(Class<?> benchmarks, String method) {
        Options options = new OptionsBuilder()
                .include(Pattern.quote(benchmarks.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgs(flags.split(" ", -1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            return new Runner(options).runSingle().getPrimaryResult().getScore();
        } catch (RunnerException failure) {
            throw new IllegalStateException("JMH could not measure " + method, failure);
        }
    }
}
