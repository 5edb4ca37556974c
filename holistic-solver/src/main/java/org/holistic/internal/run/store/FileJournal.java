package org.holistic.internal.run.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.holistic.internal.time.Journal;

/**
 * A journal in two files: the frames one after another, and the latest pause. A record is little-endian doubles: the
 * format, the frame's number and time, three arrays each after its length, and a checksum of all that. A record that a
 * crash cut short is not found, and is written again.
 */
final class FileJournal implements Journal {
    static final String FRAMES = ".frames";

    private static final int FORMAT = 2;
    private static final int LONGEST_MEMORY = 100;
    private static final long PAUSE_INTERVAL = TimeUnit.SECONDS.toNanos(2);

    private final Path pause;
    private final FileChannel frames;
    private long end;
    private long nextPause = System.nanoTime() + PAUSE_INTERVAL;

    FileJournal(Path folder, String name) {

        pause = folder.resolve(name + ".pause");
        frames = Disk.get(() -> FileChannel.open(
                folder.resolve(name + FRAMES),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE));
    }

    @Override
    public Optional<Entry> read(int frame, boolean paused, double time, double[] state) {
        return Disk.get(() -> {
            if (!paused) {
                Optional<Entry> entry = read(frames.position(end), frame, false, time, state);
                end = entry.isPresent() ? frames.position() : end;
                return entry;
            } else if (!Files.exists(pause)) {
                return Optional.empty();
            }
            try (FileChannel file = FileChannel.open(pause)) {
                return read(file, frame, true, time, state);
            }
        });
    }

    private static Optional<Entry> read(FileChannel file, int frame, boolean paused, double time, double[] state)
            throws IOException {
        DoubleFile in = new DoubleFile(file);
        try {
            double[] heading = in.read(3);
            if (heading[0] > FORMAT || heading[1] != frame || heading[2] != time) {
                return Optional.empty();
            }
            Entry entry = new Entry(in.readArray(LONGEST_MEMORY), in.readArray(LONGEST_MEMORY));
            double[] values = in.readArray(state.length);
            double checksum = in.checksum();
            if (in.read(1)[0] != checksum || values.length != state.length) {
                return Optional.empty();
            }
            Optional<Entry> usable = heading[0] == FORMAT ? Optional.of(entry) : upgraded(entry, paused);
            usable.ifPresent(found -> System.arraycopy(values, 0, state, 0, state.length));
            return usable;
        } catch (EOFException cutShort) {
            return Optional.empty();
        }
    }

    @Override
    public void write(int frame, boolean paused, double time, Entry entry, double[] state) {
        long start = System.nanoTime();
        Disk.run(() -> {
            if (paused) {
                Path staging = pause.resolveSibling(pause.getFileName() + ".new");
                try (FileChannel file = FileChannel.open(
                        staging,
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.TRUNCATE_EXISTING)) {
                    write(file, frame, time, entry, state);
                }
                Files.move(staging, pause, StandardCopyOption.ATOMIC_MOVE);
            } else {
                write(frames.truncate(end).position(end), frame, time, entry, state);
                end = frames.position();
            }
        });
        // However large the state, pauses take no more than a few parts in a hundred of the time.
        long now = System.nanoTime();
        nextPause = now + Math.max(PAUSE_INTERVAL, 30 * (now - start));
    }

    private static void write(FileChannel file, int frame, double time, Entry entry, double[] state)
            throws IOException {
        DoubleFile out = new DoubleFile(file);
        out.write(FORMAT, frame, time);
        out.writeArray(entry.monitor());
        out.writeArray(entry.stepper());
        out.writeArray(state);
        out.write(out.checksum());
        out.flush();
    }

    @Override
    public boolean wantsPause() {
        return System.nanoTime() - nextPause > 0;
    }

    void close() {
        Disk.run(frames::close);
    }

    /**
     * A record of format 1, whose stepper's memory has a layout that depends on the release. The state of a frame serves without that
     * memory. A pause does not, so the run goes on from the frame before.
     */
    private static Optional<Entry> upgraded(Entry stored, boolean paused) {
        return paused ? Optional.empty() : Optional.of(new Entry(stored.monitor(), new double[0]));
    }
}
