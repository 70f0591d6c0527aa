package org.nappe.app.console;

import java.io.PrintWriter;
import org.nappe.engine.tasks.Progress;

/** Standard error: notes, warnings and, on a terminal, a progress bar that leaves no trace. */
public final class Console implements Progress {
    private static final int BAR_WIDTH = 30;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter err;
    private final boolean quiet;
    private final boolean drawsBar;

    /** A console that, if quiet, shows warnings only. */
    public Console(PrintWriter err, boolean quiet, boolean terminal) {
        this.err = err;
        this.quiet = quiet;
        this.drawsBar = terminal && !quiet;
    }

    /** Whether the launcher found a terminal on standard error, which the JVM cannot see for itself. */
    public static boolean onTerminal() {
        return Boolean.getBoolean("nappe.terminal");
    }

    /** Text from a file, without the control characters that could steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    /** Says what was read or assumed. */
    public void note(String message) {
        if (!quiet) {
            line(message);
        }
    }

    /** Says what may make the result wrong. */
    public void warn(String message) {
        line("Warning: " + message);
    }

    @Override
    public void update(String stage, int done, int total) {
        if (drawsBar) {
            int filled = BAR_WIDTH * done / Math.max(1, total);
            String bar =
                    "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] " + done + "/" + total + " " + stage;
            err.print(ERASE_LINE + (done < total ? bar : ""));
            err.flush();
        }
    }

    private void line(String message) {
        err.println((drawsBar ? ERASE_LINE : "") + printable(message));
    }
}
