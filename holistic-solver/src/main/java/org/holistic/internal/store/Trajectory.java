package org.holistic.internal.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Frames of equal length in a scratch file, so that memory does not grow with their number. Closing deletes it. */
public final class Trajectory implements AutoCloseable {
    private static final int BUFFER_DOUBLES = 8192;

    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * BUFFER_DOUBLES);
    private int length;
    private int count;

    Trajectory(Path scratch) throws IOException {
        file = FileChannel.open(
                scratch, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** The number of frames. */
    public int count() {
        return count;
    }

    public void add(double[] frame) {
        length = frame.length;
        try {
            for (int from = 0; from < length; from += BUFFER_DOUBLES) {
                int part = prepare(count, from);
                buffer.asDoubleBuffer().put(frame, from, part);
                while (buffer.hasRemaining()) {
                    file.write(buffer);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        count++;
    }

    public double[] frame(int index) {
        Objects.checkIndex(index, count);
        double[] frame = new double[length];
        try {
            for (int from = 0; from < length; from += BUFFER_DOUBLES) {
                int part = prepare(index, from);
                while (buffer.hasRemaining()) {
                    if (file.read(buffer) < 0) {
                        throw new IOException("a scratch file was cut short");
                    }
                }
                buffer.flip().asDoubleBuffer().get(frame, from, part);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return frame;
    }

    /** Points the file and the buffer at the next part of a frame, and returns that part's length. */
    private int prepare(int index, int from) throws IOException {
        int part = Math.min(BUFFER_DOUBLES, length - from);
        buffer.clear().limit(Double.BYTES * part);
        file.position(Double.BYTES * ((long) index * length + from));
        return part;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
