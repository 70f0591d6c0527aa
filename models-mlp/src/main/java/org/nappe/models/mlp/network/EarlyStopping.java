package org.nappe.models.mlp.network;

/** The weights of a descent that did best on a stop block, whose rows it does not learn from. */
public final class EarlyStopping {
    /** Iterations without a new best, after which the descent is given up. */
    private static final int PATIENCE = 6;

    private final double[] weights;
    private final double error;

    private EarlyStopping(double[] weights, double error) {
        this.weights = weights;
        this.error = error;
    }

    /** Iterates at most {@code iterations} times, and keeps the best. */
    public static EarlyStopping follow(Descent descent, int iterations, Network network, Sample stop) {
        ForwardPass pass = new ForwardPass(network, stop);
        EarlyStopping best = new EarlyStopping(descent.weights(), Double.POSITIVE_INFINITY);
        int sinceBest = 0;
        boolean promising = true;
        for (int done = 0; done < iterations && promising && sinceBest < PATIENCE; done++) {
            promising = descent.iterate();
            double[] weights = descent.weights();
            double error = pass.run(weights) / stop.rows();
            sinceBest++;
            if (error < best.error) {
                best = new EarlyStopping(weights, error);
                sinceBest = 0;
            }
        }
        return best;
    }

    /** A copy of the best weights. */
    public double[] weights() {
        return weights.clone();
    }

    /** Their mean squared error on the stop block. */
    public double error() {
        return error;
    }
}
