package org.nappe.models.smile.trees;

import java.util.List;
import org.nappe.api.Finding;
import org.nappe.api.State;
import org.nappe.api.model.Regressor;

/** The sum of trees, times a weight. */
record Trees(List<Tree> trees, double weight, List<Finding> findings) implements Regressor {
    static Trees restore(State state) {
        return new Trees(
                state.parts("trees").stream()
                        .map(tree -> new Tree(tree.numbers("nodes")))
                        .toList(),
                state.number("weight"),
                List.of());
    }

    @Override
    public double[] predict(double[] row) {
        double sum = 0;
        for (Tree tree : trees) {
            sum += tree.predict(row);
        }
        return new double[] {weight * sum};
    }

    @Override
    public State state() {
        return State.builder()
                .numbers("weight", weight)
                .parts(
                        "trees",
                        trees.stream()
                                .map(tree -> State.builder()
                                        .numbers("nodes", tree.nodes)
                                        .build())
                                .toList())
                .build();
    }
}
