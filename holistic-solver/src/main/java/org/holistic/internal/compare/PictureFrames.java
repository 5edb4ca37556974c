package org.holistic.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.holistic.internal.grid.Amplitude;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.StateLayout;
import org.holistic.internal.reference.FineField;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.symbolic.pde.Pde;
import org.holistic.internal.symbolic.polynomial.Symbol;

/**
 * Some frames of a reference at the centres of a picture's grid. Of the solves in a refinement only the last is drawn, and
 * sampling a small one can cost more than solving it. So small fields are kept, and sampled only when they are asked for.
 */
final class PictureFrames implements Supplier<FrameBuffer> {
    /** Fields of larger states would take too much memory, so they are sampled at once. */
    private static final int MOST_VALUES_KEPT = 4096;

    private record Frame(double time, Supplier<double[]> values) {}

    private final List<Symbol.Field> fields;
    private final Grid grid;
    private final int[] wanted;
    private final boolean keepsFields;
    private final List<Frame> frames = new ArrayList<>();

    /** For a solve on so many points. The numbers of the wanted frames rise. */
    PictureFrames(Pde pde, int points, Grid grid, int[] wanted) {
        fields = pde.fields();
        this.grid = grid;
        this.wanted = wanted;
        keepsFields = (long) points * StateLayout.rows(pde.state()) <= MOST_VALUES_KEPT;
    }

    /** Takes a frame if it is one of those wanted. */
    void offer(int index, double time, FineField field) {
        if (Arrays.binarySearch(wanted, index) < 0) {
            return;
        }
        if (keepsFields) {
            frames.add(new Frame(time, () -> field.on(grid, Amplitude.MIDPOINT)));
        } else {
            double[] values = field.on(grid, Amplitude.MIDPOINT);
            frames.add(new Frame(time, () -> values));
        }
    }

    @Override
    public FrameBuffer get() {
        FrameBuffer buffer = FrameBuffer.on(fields, grid);
        frames.forEach(frame -> buffer.add(frame.time, frame.values.get()));
        return buffer;
    }
}
