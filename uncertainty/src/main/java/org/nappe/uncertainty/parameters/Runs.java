package org.nappe.uncertainty.parameters;

import java.util.List;
import java.util.Optional;
import org.nappe.api.Finding;
import org.nappe.api.InputException;
import org.nappe.api.uncertainty.Distribution;
import org.nappe.api.uncertainty.Propagator;

/** Equally likely runs of a function. Those that failed are not among them. */
public record Runs(List<double[]> outputs, List<double[]> draws, List<Finding> findings)
        implements Propagator.Propagation {
    private static final int FEWEST = 10;

    /** The results of the runs that did not fail. It refuses to go on with hardly any. */
    public static <T> List<T> succeeded(List<Optional<T>> runs, String method) {
        List<T> good = runs.stream().flatMap(Optional::stream).toList();
        if (good.size() < Math.min(FEWEST, runs.size())) {
            throw new InputException("Only " + good.size() + " of the " + runs.size() + " samples of '" + method
                    + "' ran without failing. Give a smaller spread, or bounds.");
        }
        return good;
    }

    @Override
    public Distribution output(int index) {
        return Distribution.of(outputs.stream().mapToDouble(run -> run[index]).toArray());
    }
}
