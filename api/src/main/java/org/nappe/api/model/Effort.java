package org.nappe.api.model;

/** How long a method takes to train, on twenty years of daily data and one core. */
public enum Effort {
    /** Well under a second. */
    QUICK,
    /** A few seconds. */
    NORMAL,
    /** Longer. */
    THOROUGH
}
