package org.holistic.internal.time;

import java.util.Optional;

/**
 * The checkpoints of an integration, from which a later run can resume. A pause is a checkpoint between two frames.
 */
public interface Journal {
    Journal NONE = new Journal() {
        @Override
        public Optional<Entry> read(int frame, boolean paused, double time, double[] state) {
            return Optional.empty();
        }

        @Override
        public void write(int frame, boolean paused, double time, Entry entry, double[] state) {}

        @Override
        public boolean wantsPause() {
            return false;
        }
    };

    /** The memories of the monitor and of the stepper. With none of its own, the stepper starts afresh from the state. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Entry(double[] monitor, double[] stepper) {}

    /**
     * Finds a frame, or a pause on the way to it, and overwrites the state with its own. Frames are read in order.
     *
     * @param time the frame's time; an entry that was made for another is not found
     */
    Optional<Entry> read(int frame, boolean paused, double time, double[] state);

    void write(int frame, boolean paused, double time, Entry entry, double[] state);

    /** Whether enough work has been done since the last entry to be worth a new one. */
    boolean wantsPause();
}
