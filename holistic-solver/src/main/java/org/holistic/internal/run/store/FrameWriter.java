package org.holistic.internal.run.store;

import java.util.List;
import org.holistic.internal.grid.Domain;
import org.holistic.internal.symbolic.polynomial.Symbol;
import org.holistic.internal.time.Frames;

/** Writes frames through to their files, so that an interrupted run keeps them. */
public interface FrameWriter extends AutoCloseable {
    /** The formats of frames. */
    enum Format {
        CSV,
        NPY;

        public FrameWriter open(ResultFolder folder, String scheme, List<Symbol.Field> fields, Domain domain) {
            return this == CSV
                    ? new FrameCsv(folder.file(scheme + ".csv"), FrameCsv.columns(fields, ""), domain)
                    : new FrameNpy(folder, scheme, fields, domain);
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
