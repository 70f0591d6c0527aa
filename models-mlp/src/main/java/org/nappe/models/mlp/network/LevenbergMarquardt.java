package org.nappe.models.mlp.network;

import java.util.Optional;
import org.nappe.kernels.Cholesky;

/**
 * Lowers eᵀe + αwᵀw by steps of (JᵀJ + (λ + α)I)⁻¹(Jᵀe − αw). A step is only taken if it lowers that loss. A singular
 * system or a loss that is not a number counts as a bad step, so the weights cannot diverge.
 */
public final class LevenbergMarquardt implements Descent {
    // The damping λ is kept per row, since JᵀJ grows with the rows.
    private static final double FIRST_DAMPING = 0.1;
    private static final double LEAST_DAMPING = 1e-9;
    private static final double MOST_DAMPING = 1e6;

    /** A step that gains less than this share of the loss ends the training. */
    private static final double TOLERANCE = 3e-4;

    private final int rows;
    private final double penalty;
    private final Gradient gradient;
    private final Curvature curvature;
    private final Cholesky cholesky;
    private ForwardPass current;
    private ForwardPass trial;
    private double loss;
    private double damping = FIRST_DAMPING;

    /**
     * Starts from the given weights.
     *
     * @param decay what the sum of squared weights costs, beside the mean squared error
     */
    public LevenbergMarquardt(Network network, Sample sample, double decay, double[] start) {
        rows = sample.rows();
        penalty = decay * rows;
        gradient = new Gradient(network, sample);
        curvature = new Curvature(network, sample);
        cholesky = new Cholesky(network.size());
        current = new ForwardPass(network, sample);
        trial = new ForwardPass(network, sample);
        loss = lossOf(current, start);
    }

    /** Forms JᵀJ once, and raises the damping until a step lowers the loss. */
    @Override
    public boolean iterate() {
        double[][] normal = curvature.at(current);
        double[] downhill = gradient.downhill(current);
        for (int i = 0; i < downhill.length; i++) {
            downhill[i] -= penalty * current.weights[i];
        }
        for (double factor = 2; damping <= MOST_DAMPING; factor *= 2) {
            Optional<double[]> step = cholesky.solveShifted(normal, damping * rows + penalty, downhill);
            double gain = step.isPresent() ? takeIfBetter(step.get()) : 0;
            if (gain > 0) {
                adaptDamping(gain / expectedGain(step.get(), downhill));
                return gain > TOLERANCE * loss;
            }
            damping *= factor;
        }
        return false;
    }

    @Override
    public double[] weights() {
        return current.weights.clone();
    }

    /** Returns how much the loss fell, which is 0 if the step was not taken. */
    private double takeIfBetter(double[] step) {
        double[] moved = weights();
        for (int i = 0; i < moved.length; i++) {
            moved[i] += step[i];
        }
        double trialLoss = lossOf(trial, moved);
        double gain = loss - trialLoss;
        if (!(gain > 0)) {
            return 0;
        }
        ForwardPass spare = current;
        current = trial;
        trial = spare;
        loss = trialLoss;
        return gain;
    }

    /** What a step would gain if the network were linear in its weights. */
    private double expectedGain(double[] step, double[] downhill) {
        double gain = 0;
        for (int i = 0; i < step.length; i++) {
            gain += step[i] * (damping * rows * step[i] + downhill[i]);
        }
        return gain;
    }

    /** Nielsen's rule: the less of the expected gain came true, the less λ falls. It wastes few steps. */
    private void adaptDamping(double shareGained) {
        double excess = 2 * shareGained - 1;
        damping = Math.max(LEAST_DAMPING, damping * Math.max(1.0 / 3, 1 - excess * excess * excess));
    }

    private double lossOf(ForwardPass pass, double[] weights) {
        return pass.run(weights) + penalty * ForwardPass.sumOfSquares(weights);
    }
}
