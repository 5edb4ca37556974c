package org.holistic.internal.stencil;

/**
 * The workspace in which kernels run: rows of one block of points, each with a margin on both sides. Its size is fixed
 * by the stencil, so every index in a kernel is a constant plus the loop counter, whatever the grid.
 */
record Layout(int radius) {
    /** Few enough points for a stencil's rows to stay in the first-level cache. */
    static final int BLOCK = 256;

    /** A vector loop may run this far past the end of its range. */
    private static final int WIDEST_VECTOR = 32;

    int stride() {
        return BLOCK + 2 * margin() + WIDEST_VECTOR;
    }

    /** The index of a row's point. Point 0 is the first of the block. */
    int index(int row, int point) {
        return row * stride() + margin() + point;
    }

    /** The length of a workspace with so many rows. */
    int size(int rows) {
        return rows * stride();
    }

    private int margin() {
        return (radius + 7) / 8 * 8;
    }
}
