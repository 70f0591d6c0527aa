package org.nappe.models.smile.trees;

/**
 * A tree as numbers. Each node is its column, its threshold or value, and the node on its right; the left one follows
 * it.
 */
final class Tree {
    static final int LEAF = -1;

    final double[] nodes;

    /** Refuses nodes that lead backwards, which a damaged file could make an endless loop of. */
    Tree(double[] nodes) {
        for (int at = 0; at < nodes.length; at += 3) {
            if (nodes[at] >= 0 && !(3 * (int) nodes[at + 2] > at)) {
                throw new IllegalArgumentException("a tree has a loop");
            }
        }
        this.nodes = nodes;
    }

    double predict(double[] row) {
        int at = 0;
        while (nodes[at] >= 0) {
            at = row[(int) nodes[at]] <= nodes[at + 1] ? at + 3 : 3 * (int) nodes[at + 2];
        }
        return nodes[at + 1];
    }
}
