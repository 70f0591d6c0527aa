package org.nappe.benchmarks.suites;

import java.nio.file.Path;

/** Where things are, as {@code benchmarks/run} passes them. */
final class Places {
    static final Path LAUNCHER = Path.of(System.getProperty("nappe.root", "."), "nappe");
    static final Path SCRATCH = LAUNCHER.resolveSibling("benchmarks/target/out");
    static final Path SHARED = Path.of(System.getProperty("nappe.data", "../shared"));
    static final Path PYTHON = Path.of(System.getProperty("nappe.python", "/usr/bin/python3"));

    private Places() {}
}
