package org.nappe.engine.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.nappe.api.InputException;
import org.nappe.api.State;
import org.nappe.engine.storage.StateBytes;

/**
 * A task that has ended. Its result stays on disk until it is asked for.
 *
 * @param failure why it has no result, or nothing
 */
public record Done(Path file, String failure, double seconds) {
    /** Whether it has a result. */
    public boolean succeeded() {
        return failure.isEmpty();
    }

    /** Reads the result. */
    public State result() {
        if (!succeeded()) {
            throw new InputException(failure);
        }
        try {
            return StateBytes.read(Files.readAllBytes(file)).part("result");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
