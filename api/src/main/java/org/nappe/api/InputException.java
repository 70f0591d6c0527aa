package org.nappe.api;

/**
 * Data or settings that cannot be used. The message goes to the user as it is, so it gives the cause and the remedy.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Refuses the input. */
    public InputException(String message) {
        super(message);
    }

    /** Refuses the input, keeping the underlying failure for verbose output. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
