package org.nappe.spark;

/** Nappe's command line with Spark beside it: the main class for spark-submit, and for {@code --spark}. */
public final class Submit {
    private Submit() {}

    /** Runs a command. Under spark-submit, its master is the default of {@code --spark}. */
    public static void main(String[] args) {
        // Spark needs Log4j's core, which Nappe would otherwise leave unloaded.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.core.impl.Log4jProvider");
        System.getProperties().putIfAbsent("log4j2.configurationFile", "nappe-spark-log4j2.properties");
        org.nappe.app.Nappe.main(args);
    }
}
