package org.nappe.api.model;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.nappe.api.Finding;
import org.nappe.api.Plugin;

/**
 * A method that gives the odds of a river's next rise, from past days of similar flow. A {@link Trainer} may be one
 * too.
 */
public interface RiseEstimator extends Plugin {
    /** Fits the method. */
    Rise estimate(SimilarDays days);

    /**
     * The past days whose flow lay in a band.
     *
     * @param flow today's flow
     * @param sequels what followed those of the days that were themselves a rise; empty if they are too few
     */
    record SimilarDays(double flow, List<Day> days, List<Sequel> sequels) {}

    /** A day's flow, and the next day's. */
    record Day(double today, double tomorrow) {
        /** Tomorrow's flow less today's. */
        public double change() {
            return tomorrow - today;
        }
    }

    /** The next rise after a rise: how many days later it came, how large it was, and the flow that it reached. */
    record Sequel(int days, double size, double flow) {}

    /** A fitted method. */
    interface Rise {
        /** The probability that tomorrow's flow is at least {@code size} above today's. */
        double exceedance(double size);

        /**
         * Given a rise to today's flow, the probability that the next rise reaches at most a flow, if the method can
         * tell.
         */
        default Optional<DoubleUnaryOperator> nextRise() {
            return Optional.empty();
        }

        /** What the report should show: the parameters, and the tests of the method's assumptions. */
        default List<Finding> findings() {
            return List.of();
        }
    }
}
