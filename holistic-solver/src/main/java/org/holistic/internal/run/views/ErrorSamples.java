package org.holistic.internal.run.views;

import java.util.List;
import org.holistic.internal.compare.Sampling;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.run.store.FrameBuffer;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Thins a scheme's errors for their plot. */
final class ErrorSamples {
    private static final int MOST = 2000;

    private ErrorSamples() {}

    /** A buffer with a single place, from the error in each frame that the scheme reached. */
    static FrameBuffer of(Grid grid, Frames frames, double[] errors) {
        FrameBuffer buffer = FrameBuffer.on(List.of(new Symbol.Field("error", Symbol.Kind.REAL, 0)), grid.evenly(1));
        for (int frame : Sampling.spread(errors.length, MOST)) {
            buffer.add(frames.time(frame), new double[] {errors[frame]});
        }
        return buffer;
    }
}
