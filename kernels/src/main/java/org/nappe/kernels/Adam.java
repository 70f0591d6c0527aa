package org.nappe.kernels;

/** Kingma and Ba's training rule: steps along the running mean of the slope, over its running size. */
public final class Adam {
    private static final double MEAN_KEPT = 0.9;
    private static final double SQUARE_KEPT = 0.999;
    private static final double TINY = 1e-8;

    private final double[] means;
    private final double[] squares;
    private double meanBias = 1;
    private double squareBias = 1;

    /** Prepares for {@code size} weights. */
    public Adam(int size) {
        means = new double[size];
        squares = new double[size];
    }

    /** Moves the weights one step, given minus the gradient. No weight moves much further than {@code rate}. */
    public void step(double[] weights, double[] downhill, double rate) {
        meanBias *= MEAN_KEPT;
        squareBias *= SQUARE_KEPT;
        double size = rate * Math.sqrt(1 - squareBias) / (1 - meanBias);
        for (int i = 0; i < means.length; i++) {
            means[i] = MEAN_KEPT * means[i] + (1 - MEAN_KEPT) * downhill[i];
            squares[i] = SQUARE_KEPT * squares[i] + (1 - SQUARE_KEPT) * downhill[i] * downhill[i];
            weights[i] += size * means[i] / (Math.sqrt(squares[i]) + TINY);
        }
    }
}
