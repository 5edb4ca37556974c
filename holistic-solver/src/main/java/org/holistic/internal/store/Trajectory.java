package org.holistic.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.Objects;

/** Frames of equal length in a scratch file, so that memory does not grow with their number. Closing deletes it. */
public final class Trajectory extends AbstractList<double[]> implements AutoCloseable {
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
        Disk.run(() -> {
            seek(count++);
            writer.write(frame);
            writer.flush();
        });
        return true;
    }

    @Override
    public double[] get(int index) {
        return Disk.get(() -> {
            seek(Objects.checkIndex(index, count));
            return reader.read(length);
        });
    }

    private void seek(int index) throws IOException {
        file.position(Double.BYTES * (long) index * length);
    }

    @Override
    public void close() {
        Disk.run(file::close);
    }
}
