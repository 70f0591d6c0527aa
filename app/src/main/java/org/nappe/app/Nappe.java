package org.nappe.app;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.nappe.app.commands.NappeCommand;

/** The program. */
public final class Nappe {
    private Nappe() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] args) {
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(NappeCommand.execute(args, out, err));
    }
}
