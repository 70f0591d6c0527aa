package org.nappe.engine.tasks;

/** Hears how far a run has got. Calls come from any thread, but one at a time. */
@FunctionalInterface
public interface Progress {
    /** Hears nothing. */
    Progress SILENT = (stage, done, total) -> {};

    /** Says that {@code done} of a stage's {@code total} tasks are finished. */
    void update(String stage, int done, int total);
}
