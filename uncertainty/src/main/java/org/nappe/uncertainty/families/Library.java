package org.nappe.uncertainty.families;

import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** A law that Commons Statistics has. */
record Library(ContinuousDistribution law) implements Law {
    @Override
    public double logDensity(double z) {
        return law.logDensity(z);
    }

    @Override
    public double cumulative(double z) {
        return law.cumulativeProbability(z);
    }

    @Override
    public double survival(double z) {
        return law.survivalProbability(z);
    }

    @Override
    public double quantile(double probability) {
        return law.inverseCumulativeProbability(probability);
    }
}
