package org.nappe.kernels;

/**
 * The innermost loops, which exist once in plain Java and once on the Vector API. Each works on the indices
 * {@code [from, to)}. Callers check the ranges, since the launcher turns the Vector API's own checks off.
 */
interface Loops {
    /** The side of a tile of dot products. Nine sums and their operands fit the sixteen registers of AVX2. */
    int TILE = 3;

    /** The length of a tile's array, which also serves as scratch space for nine vectors of up to 64 lanes. */
    int TILE_SPACE = TILE * TILE * 64;

    /** The loops that this JVM uses. */
    Loops CHOSEN = LoopChoice.choose();

    /** Sets {@code tile[3 * i + j]} to the dot product of {@code left[i]} and {@code right[j]}. */
    void dotTile(double[][] left, double[][] right, int from, int to, double[] tile);

    /** The same in single precision. */
    void dotTile(float[][] left, float[][] right, int from, int to, float[] tile);

    /** Adds {@code factors[k] * columns[k]} to {@code sum}, for k from {@code first} to before {@code last}. */
    void combine(double[][] columns, double[] factors, int first, int last, double[] sum, int from, int to);

    /** Adds {@code left} times {@code right} to {@code sum}. The rows of the last two are unbroken runs. */
    void addProduct(Matrix left, Matrix right, Matrix sum);
}
