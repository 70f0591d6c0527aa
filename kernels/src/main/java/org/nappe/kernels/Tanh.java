package org.nappe.kernels;

import java.util.Objects;

/** A rational hyperbolic tangent, within 1e-12 of the true one, that gives the same bits on every machine. */
public final class Tanh {
    /** Beyond this, tanh rounds to one. */
    private static final double SATURATED = 20;

    private Tanh() {}

    /** The hyperbolic tangent of one value. */
    public static double of(double x) {
        // tanh(x/4) = p/q by Lambert's continued fraction; then twice tanh(2u) = 2pq/(p² + q²).
        double u = Math.min(Math.max(x, -SATURATED), SATURATED) * 0.25;
        double v = u * u;
        double p = (((v + 378) * v + 17325) * v + 135135) * u;
        double q = ((v * 28 + 3150) * v + 62370) * v + 135135;
        double p2 = (p + p) * q;
        double q2 = p * p + q * q;
        return (p2 + p2) * q2 / (p2 * p2 + q2 * q2);
    }

    /** Replaces the values at {@code [from, to)} by their hyperbolic tangents. */
    public static void apply(double[] values, int from, int to) {
        Objects.checkFromToIndex(from, to, values.length);
        // The compiler vectorises this loop by itself.
        for (int i = from; i < to; i++) {
            values[i] = of(values[i]);
        }
    }
}
