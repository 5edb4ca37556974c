package org.holistic.internal.run.store;

import java.util.List;
import org.holistic.internal.grid.Grid;
import org.holistic.internal.grid.PlaneGrid;
import org.holistic.internal.run.problem.Frames;
import org.holistic.internal.symbolic.polynomial.Symbol;

/** Writes frames through to their files, so that an interrupted run keeps them. */
public interface FrameWriter extends AutoCloseable {
    /** The formats of frames. */
    enum Format {
        CSV,
        NPY;

        public FrameWriter open(ResultFolder folder, String scheme, List<Symbol.Field> fields, Grid grid) {
            return open(folder, scheme, fields, new FrameAxes(List.of(grid)));
        }

        public FrameWriter open(ResultFolder folder, String scheme, List<Symbol.Field> fields, PlaneGrid grid) {
            return open(folder, scheme, fields, new FrameAxes(List.of(grid.x(), grid.y())));
        }

        private FrameWriter open(ResultFolder folder, String scheme, List<Symbol.Field> fields, FrameAxes axes) {
            return this == CSV
                    ? new FrameCsv(folder.file(scheme + ".csv"), FrameCsv.columns(fields, ""), axes)
                    : new FrameNpy(folder, scheme, fields, axes);
        }
    }

    void add(double time, double[] rows);

    /** Writes frames that are already known, from the first of the times on. */
    default void addAll(Frames times, List<double[]> frames) {
        for (int frame = 0; frame < frames.size(); frame++) {
            add(times.time(frame), frames.get(frame));
        }
    }

    @Override
    void close();
}
