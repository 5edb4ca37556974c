package org.holistic.internal.run.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Frames of equal length. Given a scratch file, all but the first megabytes go there, so that memory does not grow with their
 * number. Closing deletes it.
 */
public final class Trajectory extends AbstractList<double[]> implements AutoCloseable {
    private static final int MOST_VALUES_HELD = 1 << 18;

    private record Overflow(FileChannel file, DoubleFile writer, DoubleFile reader) {}

    private final Optional<Path> scratch;
    private final List<double[]> held = new ArrayList<>();
    private @Nullable Overflow overflow;
    private int length;
    private int count;

    Trajectory(Optional<Path> scratch) {
        this.scratch = scratch;
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public boolean add(double[] frame) {
        length = frame.length;
        if (scratch.isEmpty() || (count + 1L) * length <= MOST_VALUES_HELD) {
            count++;
            return held.add(frame.clone());
        }
        Disk.run(() -> {
            DoubleFile writer = at(count++).writer;
            writer.write(frame);
            writer.flush();
        });
        return true;
    }

    @Override
    public double[] get(int index) {
        return Objects.checkIndex(index, count) < held.size()
                ? held.get(index).clone()
                : Disk.get(() -> at(index).reader.read(length));
    }

    /** The scratch file, at the start of a frame. */
    private Overflow at(int index) throws IOException {
        if (overflow == null) {
            FileChannel file = FileChannel.open(
                    scratch.orElseThrow(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            overflow = new Overflow(file, new DoubleFile(file), new DoubleFile(file));
        }
        overflow.file.position(Double.BYTES * (long) (index - held.size()) * length);
        return overflow;
    }

    @Override
    public void close() {
        held.clear();
        if (overflow != null) {
            Disk.run(overflow.file::close);
        }
    }
}
