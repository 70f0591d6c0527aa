package org.nappe.uncertainty.correctness;

import org.nappe.api.uncertainty.Distribution;
import java.util.stream.DoubleStream;
import org.nappe.uncertainty.errors.ErrorTable;
import java.util.List;
import org.nappe.api.State;

/**
 * How far the ranges of one lead must be stretched.
 *
 * @param leastSide the least distance from the median to an end, for members that happen to agree
 * @param factors the g that would just cover each calibration case, with either sign
 */
record Stretch(int lead, double leastSide, ErrorTable factors) {
  private static final double LEAST_SHARE = 0.3;

  static Stretch learn(int lead, List<Case> cases, Curves curves) {
    double meanSide = cases.stream().mapToDouble(one -> (one.highest() - one.lowest()) / 2).average().orElseThrow();
    double leastSide = meanSide > 0 ? LEAST_SHARE * meanSide : 1;
    double[] needed = cases.stream()
        .mapToDouble(one -> (one.observed() - one.median()) * curves.divisor(one) / side(one, one.observed() > one.median(), leastSide))
        .flatMap(factor -> DoubleStream.of(factor, -factor)).toArray();
    return new Stretch(lead, leastSide, ErrorTable.of(needed));
  }

  Distribution around(Case one, Curves curves) {
    double divisor = curves.divisor(one);
    return new Stretched(one.median(), side(one, false, leastSide) / divisor, side(one, true, leastSide) / divisor, factors);
  }

  private static double side(Case one, boolean upper, double least) {
    return Math.max(least, upper ? one.highest() - one.median() : one.median() - one.lowest());
  }

  State state() {
    return State.builder().numbers("lead", lead).numbers("least-side", leastSide).part("factors", factors.state()).build();
  }

  static Stretch restore(State state) {
    return new Stretch((int) state.number("lead"), state.number("least-side"), ErrorTable.restore(state.part("factors")));
  }

  /** The distribution whose central interval, at each level, is the range stretched by that level's g. */
  private record Stretched(double median, double below, double above, ErrorTable factors) implements Distribution {
    @Override
    public double cumulative(double x) {
      return factors.cumulative((x - median) / (x < median ? below : above));
    }

    @Override
    public double quantile(double probability) {
      double factor = factors.quantile(probability);
      return median + factor * (factor < 0 ? below : above);
    }
  }
}
