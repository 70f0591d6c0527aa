package org.nappe.models.mlp;

import java.util.List;
import org.nappe.api.Context;
import org.nappe.api.InputException;
import org.nappe.api.model.Cases;
import org.nappe.models.mlp.network.Descent;
import org.nappe.models.mlp.network.EarlyStopping;
import org.nappe.models.mlp.network.LevenbergMarquardt;
import org.nappe.models.mlp.network.Network;
import org.nappe.models.mlp.network.Sample;

/** The training of one lead's ensemble: a pilot network measures the noise, which sets the members' weight decay. */
final class EnsembleFit {
    /** JᵀJ and its factor take 16 bytes for each pair of weights: 144 MB a thread at this size. */
    private static final int MOST_WEIGHTS = 3000;

    private static final int PILOT = -1;

    /** The share of the response's variance that the pilot takes to be noise. */
    private static final double ASSUMED_NOISE = 0.2;

    private final Context context;
    private final int lead;
    private final int iterations;
    private final Network network;
    private final double[] factors;
    private final TrainingRows rows;

    EnsembleFit(Cases cases, Context context) {
        this.context = context;
        lead = cases.lead();
        iterations = context.option(MlpTrainer.ITERATIONS);
        network = new Network(cases.columns().size(), context.option(MlpTrainer.HIDDEN));
        if (network.size() > MOST_WEIGHTS) {
            throw new InputException("A network of " + network.inputs() + " inputs and " + network.hidden()
                    + " hidden units has " + network.size() + " weights, and Levenberg-Marquardt takes at most "
                    + MOST_WEIGHTS + ". Lower mlp.hidden, mlp.window or mlp.order, or give fewer inputs.");
        }
        factors = Relevance.factors(cases.columns());
        rows = TrainingRows.of(cases, factors);
    }

    Ensemble fit() {
        // The response has variance 1, so without evidence all of it counts as noise.
        double noise =
                rows.hasStopBlock() ? Math.min(1, stopped(PILOT, ASSUMED_NOISE).error()) : 1;
        List<double[]> members = context.parallel(
                context.option(MlpTrainer.MEMBERS), member -> network.absorb(factors, train(member, noise)));
        return new Ensemble(network, members);
    }

    private double[] train(int member, double noise) {
        return context.option(MlpTrainer.STOP_EARLY) && rows.hasStopBlock()
                ? stopped(member, noise).weights()
                : descent(member, noise, rows.all()).run(iterations);
    }

    private EarlyStopping stopped(int member, double noise) {
        return EarlyStopping.follow(descent(member, noise, rows.learn()), iterations, network, rows.stop());
    }

    private Descent descent(int member, double noise, Sample sample) {
        double[] start = network.startingWeights(context.random(lead, member));
        return new LevenbergMarquardt(network, sample, noise * context.option(MlpTrainer.DECAY), start);
    }
}
