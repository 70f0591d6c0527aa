package org.nappe.xgboost;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.nappe.api.State;
import org.nappe.api.model.Regressor;

/** XGBoost's trees as plain numbers, so that a saved model is data, and predicts without the native library. */
record DumpedTrees(List<double[]> trees) implements Regressor {
    private static final Pattern NODE =
            Pattern.compile("(\\d+):(?:leaf=(\\S+)|\\[f(\\d+)<([^\\]]+)\\] yes=(\\d+),no=(\\d+))");

    /** A node is its column or −1, its threshold or value, and its two children. */
    private static final int WIDTH = 4;

    static DumpedTrees parse(String[] dump) {
        return new DumpedTrees(Arrays.stream(dump).map(DumpedTrees::nodes).toList());
    }

    static DumpedTrees restore(State state) {
        return new DumpedTrees(
                state.parts("trees").stream().map(tree -> tree.numbers("nodes")).toList());
    }

    @Override
    public double[] predict(double[] row) {
        double sum = 0;
        for (double[] nodes : trees) {
            int at = 0;
            // No path is longer than the tree, whatever a damaged file says.
            for (int steps = 0; nodes[at] >= 0 && steps < nodes.length; steps++) {
                at = WIDTH * (int) nodes[at + ((float) row[(int) nodes[at]] < nodes[at + 1] ? 2 : 3)];
            }
            sum += nodes[at + 1];
        }
        return new double[] {sum};
    }

    @Override
    public State state() {
        return State.builder()
                .parts(
                        "trees",
                        trees.stream()
                                .map(nodes ->
                                        State.builder().numbers("nodes", nodes).build())
                                .toList())
                .build();
    }

    private static double[] nodes(String text) {
        List<MatchResult> found = NODE.matcher(text).results().toList();
        double[] nodes = new double
                [WIDTH
                        * (1
                                + found.stream()
                                        .mapToInt(node -> Integer.parseInt(node.group(1)))
                                        .max()
                                        .orElseThrow())];
        for (MatchResult node : found) {
            double[] own = node.group(2) != null
                    ? new double[] {-1, Float.parseFloat(node.group(2)), 0, 0}
                    : new double[] {
                        Integer.parseInt(node.group(3)),
                        Float.parseFloat(node.group(4)),
                        Integer.parseInt(node.group(5)),
                        Integer.parseInt(node.group(6))
                    };
            System.arraycopy(own, 0, nodes, WIDTH * Integer.parseInt(node.group(1)), WIDTH);
        }
        return nodes;
    }
}
