package org.holistic.internal.kernel.line;

/**
 * The workspace in which kernels run: rows of one block of points, each with a margin on both sides. Its size is fixed
 * by the stencil, so every index in a kernel is a constant plus the loop counter, whatever the grid.
 *
 * @param firstOutput the row of the first output, which the others follow
 */
record WorkspaceLayout(int radius, int block, int firstOutput, int outputRows) {
    /** A vector loop may run this far past the end of its range. */
    private static final int WIDEST_VECTOR = 32;
    /** Padding that, with the array's header, fills one cache line. The launcher aligns arrays to cache lines. */
    private static final int LEAD = 6;

    /** A block is short enough for a stencil's rows to stay in the first-level cache. */
    static WorkspaceLayout of(Lowering.Lowered lowered) {
        boolean oneLoop = lowered.outputs().steps().size() <= GeneratedKernels.STEPS_PER_LOOP;
        int block = oneLoop ? Math.max(256, 1024 / Math.max(1, lowered.inputRows()) / 8 * 8) : 256;
        return new WorkspaceLayout(lowered.radius(), block, lowered.timeRow() + 1, lowered.outputRows());
    }

    int stride() {
        return block + 2 * margin() + WIDEST_VECTOR;
    }

    /** The index of a row's point. Point 0 is the first of the block. */
    int index(int row, int point) {
        return LEAD + row * stride() + margin() + point;
    }

    /** The length of a workspace with so many rows. */
    int size(int rows) {
        return LEAD + rows * stride();
    }

    boolean isOutput(int row) {
        return row >= firstOutput && row < firstOutput + outputRows;
    }

    private int margin() {
        return (radius + 7) / 8 * 8;
    }
}
