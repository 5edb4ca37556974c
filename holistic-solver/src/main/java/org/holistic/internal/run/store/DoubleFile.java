package org.holistic.internal.run.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/** Reads or writes little-endian doubles from a file's position on, and keeps a checksum of them. */
final class DoubleFile {
    private static final int BUFFER = 4096;

    private final FileChannel file;
    private final ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * BUFFER).order(ByteOrder.LITTLE_ENDIAN);
    private final CRC32C checksum = new CRC32C();

    DoubleFile(FileChannel file) {
        this.file = file;
    }

    double checksum() {
        return (double) checksum.getValue();
    }

    void write(double... values) throws IOException {
        for (int from = 0; from < values.length; ) {
            int part = Math.min(buffer.remaining() / Double.BYTES, values.length - from);
            buffer.asDoubleBuffer().put(values, from, part);
            checksum.update(buffer.array(), buffer.position(), Double.BYTES * part);
            buffer.position(buffer.position() + Double.BYTES * part);
            from += part;
            if (!buffer.hasRemaining()) {
                flush();
            }
        }
    }

    void writeArray(double[] values) throws IOException {
        write(values.length);
        write(values);
    }

    /** Writes an integer, which the checksum leaves out. */
    void writeLong(long value) throws IOException {
        flush();
        buffer.putLong(value);
    }

    void flush() throws IOException {
        for (buffer.flip(); buffer.hasRemaining(); ) {
            file.write(buffer);
        }
        buffer.clear();
    }

    double[] read(int count) throws IOException {
        double[] values = new double[count];
        for (int from = 0; from < count; from += BUFFER) {
            int part = Math.min(BUFFER, count - from);
            for (buffer.clear().limit(Double.BYTES * part); buffer.hasRemaining(); ) {
                if (file.read(buffer) < 0) {
                    throw new EOFException("a file was cut short");
                }
            }
            checksum.update(buffer.array(), 0, Double.BYTES * part);
            buffer.flip().asDoubleBuffer().get(values, from, part);
        }
        return values;
    }

    /** Reads an array after its length. A length above the limit means that the file is damaged. */
    double[] readArray(int longest) throws IOException {
        double length = read(1)[0];
        if (!(length >= 0 && length <= longest)) {
            throw new EOFException("a file is damaged");
        }
        return read((int) length);
    }
}
