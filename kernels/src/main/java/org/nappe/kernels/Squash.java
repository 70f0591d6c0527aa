package org.nappe.kernels;

/** Activations in single precision, within 1e-5 of the true ones. */
public final class Squash {
    // tanh(x) = x·p(x²)/q(x²), by nine terms of Lambert's continued fraction, which reaches 1 just past the limit.
    static final float LIMIT = 6.29f;
    static final float ONE = 34_459_424f;
    static final float P1 = 4_729_725;
    static final float P2 = 135_135;
    static final float P3 = 990;
    static final float Q1 = 16_216_200;
    static final float Q2 = 945_945;
    static final float Q3 = 13_860;
    static final float Q4 = 45;

    private Squash() {}

    /** Replaces the values by their hyperbolic tangents. */
    public static void tanh(float[] values) {
        Loops.CHOSEN.squash(values, values.length, 1);
    }

    /** Replaces each value x by 1/(1 + e^−x), which is (1 + tanh(x/2))/2. */
    public static void sigmoid(float[] values) {
        Loops.CHOSEN.squash(values, values.length, 0.5f);
    }
}
