package org.nappe.models.mlp.network;

import org.nappe.kernels.WeightedGram;

/**
 * JᵀJ, without ever forming J. With X the inputs and s the slopes, the block of hidden units h and g is Xᵀ diag(s_h
 * s_g) X. It is itself symmetric, which halves the work again. Single precision is enough, because JᵀJ only shapes a
 * step: the gradient, which is in double precision, decides where the steps end.
 */
final class Curvature {
    private final Network network;
    private final Sample sample;
    private final WeightedGram gram;
    private final double[][] exactSlopes;
    private final float[][] slopes;
    private final float[][] activations;
    private final float[] slopeProducts;
    private final double[][] unitBlock;
    private final double[][] mixedBlock;
    private final double[][] outputBlock;
    private final double[][] matrix;

    Curvature(Network network, Sample sample) {
        this.network = network;
        this.sample = sample;
        int rows = sample.rows();
        int hidden = network.hidden();
        gram = new WeightedGram(rows);
        exactSlopes = new double[hidden][rows];
        slopes = new float[hidden][rows];
        activations = new float[hidden + 1][rows];
        slopeProducts = new float[rows];
        unitBlock = new double[network.unitSize()][network.unitSize()];
        mixedBlock = new double[hidden + 1][network.unitSize()];
        outputBlock = new double[hidden + 1][hidden + 1];
        matrix = new double[network.size()][network.size()];
    }

    /** A matrix whose upper triangle is that of JᵀJ at the weights of the pass. The next call overwrites it. */
    double[][] at(ForwardPass pass) {
        int hidden = network.hidden();
        for (int unit = 0; unit < hidden; unit++) {
            pass.slopes(unit, exactSlopes[unit]);
        }
        Sample.round(exactSlopes, slopes);
        Sample.round(pass.activations, activations);
        for (int h = 0; h < hidden; h++) {
            for (int g = h; g < hidden; g++) {
                multiplySlopes(slopes[h], slopes[g]);
                gram.of(sample.rounded, slopeProducts, unitBlock);
                place(unitBlock, network.unitStart(h), network.unitStart(g));
            }
            gram.between(activations, slopes[h], sample.rounded, mixedBlock);
            placeTransposed(mixedBlock, network.unitStart(h), network.outputStart());
        }
        float[] ones = activations[hidden];
        gram.of(activations, ones, outputBlock);
        place(outputBlock, network.outputStart(), network.outputStart());
        return matrix;
    }

    private void multiplySlopes(float[] first, float[] second) {
        for (int row = 0; row < slopeProducts.length; row++) {
            slopeProducts[row] = first[row] * second[row];
        }
    }

    private void place(double[][] block, int top, int left) {
        for (int i = 0; i < block.length; i++) {
            System.arraycopy(block[i], 0, matrix[top + i], left, block[i].length);
        }
    }

    private void placeTransposed(double[][] block, int top, int left) {
        for (int i = 0; i < block.length; i++) {
            for (int j = 0; j < block[i].length; j++) {
                matrix[top + j][left + i] = block[i][j];
            }
        }
    }
}
