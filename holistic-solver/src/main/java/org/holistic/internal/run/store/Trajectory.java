package org.holistic.internal.run.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Frames of equal length. All but the first megabytes go to a scratch file, so that memory does not grow with their number. Closing deletes it. */
public final class Trajectory extends AbstractList<double[]> implements AutoCloseable {
    private static final int MOST_VALUES_HELD = 1 << 18;

    private final List<double[]> held = new ArrayList<>();
    private final FileChannel file;
    private final DoubleFile writer;
    private final DoubleFile reader;
    private int length;
    private int count;

    Trajectory(Path scratch) throws IOException {
        file = FileChannel.open(
                scratch,
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        writer = new DoubleFile(file);
        reader = new DoubleFile(file);
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public boolean add(double[] frame) {
        length = frame.length;
        if ((count + 1L) * length <= MOST_VALUES_HELD) {
            count++;
            return held.add(frame.clone());
        }
        Disk.run(() -> {
            seek(count++);
            writer.write(frame);
            writer.flush();
        });
        return true;
    }

    @Override
    public double[] get(int index) {
        return Objects.checkIndex(index, count) < held.size()
                ? held.get(index).clone()
                : Disk.get(() -> {
                    seek(index);
                    return reader.read(length);
                });
    }

    private void seek(int index) throws IOException {
        file.position(Double.BYTES * (long) (index - held.size()) * length);
    }

    @Override
    public void close() {
        Disk.run(file::close);
    }
}
