package org.nappe.models.mlp.network;

/** What a network is to learn. A lesson never changes, so the members of an ensemble share it. */
public interface Lesson {
    /** The number of responses. */
    int rows();

    /** Prepares to run a network over the lesson. */
    Pass pass(Network network);
}
