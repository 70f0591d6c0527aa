package org.nappe.app.console;

/** Chooses Log4j's back end. Its core takes longer to start than a small run takes, so only verbose runs load it. */
public final class Logging {
    private Logging() {}

    /** Takes effect only before the first logger is made. */
    public static void start(boolean verbose) {
        if (!verbose) {
            System.getProperties()
                    .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        }
    }
}
