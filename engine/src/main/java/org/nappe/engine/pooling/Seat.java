package org.nappe.engine.pooling;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.nappe.api.model.Model;
import org.nappe.api.series.Station;
import org.nappe.engine.splits.Span;

/**
 * One station's place in a pool.
 *
 * @param features the names of those that the pool's stations have in common
 * @param folds the blocks that the pool was validated on, on this station's grid
 * @param models the pool's model for the number of each task: a fold, or a fit on more
 */
public record Seat(
        int cluster,
        List<String> features,
        Map<String, Double> attributes,
        List<Span> folds,
        IntFunction<Model> models) {
    /** The pool's model, on the footing that this part of the station's record gives. */
    public Member member(Station training, int task) {
        return new Member(cluster, models.apply(task), Footing.of(training, features, attributes));
    }
}
