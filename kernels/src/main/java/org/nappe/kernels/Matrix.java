package org.nappe.kernels;

import java.util.Objects;

/** A view of part of an array as a matrix in single precision, stored row after row. */
public final class Matrix {
    final float[] values;
    final int rows;
    final int columns;
    private final int offset;

    /** The matrix that starts at {@code offset}. */
    public Matrix(float[] values, int offset, int rows, int columns) {
        Objects.checkFromIndexSize(offset, Math.multiplyExact(rows, columns), values.length);
        this.values = values;
        this.offset = offset;
        this.rows = rows;
        this.columns = columns;
    }

    /** The matrix that fills an array. */
    public static Matrix of(float[] values, int columns) {
        return new Matrix(values, 0, values.length / columns, columns);
    }

    /** Adds a product to this matrix, which must not overlap either factor. */
    public void addProduct(Matrix left, Matrix right) {
        if (left.rows != rows || left.columns != right.rows || right.columns != columns) {
            throw new IllegalArgumentException("The product of " + left + " and " + right + " is not " + this);
        }
        Loops.CHOSEN.addProduct(left, right, this);
    }

    /** The transpose, which is written to the start of {@code space}. */
    public Matrix transposed(float[] space) {
        for (int i = 0; i < rows; i++) {
            int row = index(i, 0);
            for (int j = 0; j < columns; j++) {
                space[j * rows + i] = values[row + j];
            }
        }
        return new Matrix(space, 0, columns, rows);
    }

    int index(int row, int column) {
        return offset + row * columns + column;
    }

    @Override
    public String toString() {
        return rows + " by " + columns;
    }
}
