package org.nappe.tables.network;

import org.nappe.api.InputException;

/** Counts the memory that readings take, so that too many get a refusal and not a crash. */
final class Budget {
    private static final double SHARE_OF_HEAP = 0.75;

    private final long heap = Runtime.getRuntime().maxMemory();
    private long used;

    void take(long bytes) {
        used += bytes;
        if (used > SHARE_OF_HEAP * (double) heap) {
            throw new InputException("The data do not fit into the memory limit of " + (heap >> 20)
                    + " MB. Give fewer stations at a time, or more memory, as with NAPPE_JAVA_OPTIONS=-Xmx8g.");
        }
    }
}
