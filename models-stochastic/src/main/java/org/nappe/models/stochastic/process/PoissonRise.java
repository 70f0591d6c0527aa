package org.nappe.models.stochastic.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.nappe.api.Finding;
import org.nappe.api.model.RiseEstimator;

/**
 * Tomorrow's rise in a filtered Poisson process, with at most one event a day.
 *
 * @param rate λ
 * @param recession c
 * @param jump the mean size of an event, 1/μ
 */
record PoissonRise(double flow, double rate, double recession, double jump, Sequels sequels, ChiSquare jumps)
        implements RiseEstimator.Rise {
    static PoissonRise of(RiseEstimator.SimilarDays similar) {
        Days days = new Days(similar.days());
        double c = days.recession();
        // An event is taken to come at midday, and to have receded for half a day when it is measured.
        double[] sizes = days.others(day -> (day.tomorrow() - Math.exp(-1 / c) * day.today()) * Math.exp(0.5 / c));
        return new PoissonRise(
                similar.flow(),
                days.eventRate(),
                c,
                Days.meanOrZero(sizes),
                new Sequels(similar.sequels()),
                ChiSquare.exponential(sizes));
    }

    @Override
    public double exceedance(double size) {
        double needed = size - flow * Math.expm1(-1 / recession);
        return jump > 0
                ? rate
                        * Math.exp(-rate)
                        * Days.meanOverUnit(u -> Math.exp(-needed * Math.exp((1 - u) / recession) / jump))
                : 0;
    }

    @Override
    public Optional<DoubleUnaryOperator> nextRise() {
        double size = sequels.meanSize();
        return sequels.overWaits((reached, wait) ->
                1 - Gauss.withJumpAbove(reached - flow * Math.exp(-wait / recession), 0, size));
    }

    @Override
    public List<Finding> findings() {
        List<Map.Entry<String, ChiSquare>> tests =
                new ArrayList<>(List.of(Map.entry("The size of an event is exponential", jumps)));
        tests.addAll(sequels.tests());
        List<Finding> findings = new ArrayList<>(sequels.secondRise());
        findings.add(ChiSquare.table(
                "Filtered Poisson",
                "λ = " + Days.figure(rate) + ", c = " + Days.figure(recession) + ", 1/μ = " + Days.figure(jump) + "."
                        + sequels.sentence(),
                tests));
        return findings;
    }
}
