package org.nappe.kernels;

import static org.nappe.kernels.Loops.TILE;

import java.util.Objects;

/**
 * Weighted dot products between columns of a fixed length, in single precision, which is twice as fast as double. An
 * instance holds scratch space and serves one thread.
 */
public final class WeightedGram {
    /** Rows taken at a time, so that a tile's six columns stay in a 32 KiB cache. It also bounds the rounding error. */
    private static final int STRIP = 1344;

    private final int rows;
    private final float[][] weighted;
    private final float[][] side = new float[TILE][];
    private final float[] roundedTile = new float[Loops.TILE_SPACE];
    private final double[] tile = new double[TILE * TILE];

    /** Prepares for products over the first {@code rows} rows. */
    public WeightedGram(int rows) {
        this.rows = rows;
        weighted = new float[TILE][rows];
    }

    /** Sets {@code products} to Xᵀ diag(weights) X, computing only half of it. */
    public void of(float[][] columns, float[] weights, double[][] products) {
        compute(columns, weights, columns, true, products);
        Tiles.mirror(products);
    }

    /** Sets {@code products} to Lᵀ diag(weights) R. */
    public void between(float[][] left, float[] weights, float[][] right, double[][] products) {
        compute(left, weights, right, false, products);
    }

    private void compute(float[][] left, float[] weights, float[][] right, boolean upperOnly, double[][] products) {
        for (float[] column : right) {
            Objects.checkFromToIndex(0, rows, column.length);
        }
        Tiles.clear(products, left.length, right.length);
        for (int from = 0; from < rows; from += STRIP) {
            int to = Math.min(from + STRIP, rows);
            for (int i = 0; i < left.length; i += TILE) {
                for (int k = 0; k < TILE && i + k < left.length; k++) {
                    multiply(left[i + k], weights, weighted[k], from, to);
                }
                for (int j = upperOnly ? i : 0; j < right.length; j += TILE) {
                    Tiles.pick(right, j, side);
                    Loops.CHOSEN.dotTile(weighted, side, from, to, roundedTile);
                    for (int cell = 0; cell < tile.length; cell++) {
                        tile[cell] = roundedTile[cell];
                    }
                    Tiles.add(tile, products, i, j);
                }
            }
        }
    }

    /** The compiler vectorises this loop by itself. */
    private static void multiply(float[] column, float[] weights, float[] product, int from, int to) {
        for (int row = from; row < to; row++) {
            product[row] = column[row] * weights[row];
        }
    }
}
