package org.holistic.internal.run.store;

import java.util.Optional;
import org.holistic.internal.time.Journal;

/** Where integrations keep their frames and their checkpoints. */
public interface Scratch {
    /** For short runs that are never resumed. */
    Scratch MEMORY = new Scratch() {
        @Override
        public Trajectory trajectory() {
            return new Trajectory(Optional.empty());
        }

        @Override
        public Journal journal(String name, Object identity, Lifetime lifetime) {
            return Journal.NONE;
        }
    };

    /** How long a journal is kept. */
    enum Lifetime {
        /** Until the run has finished, so that it can be resumed. */
        RUN,

        /** After that too, so that the run can be extended. */
        RESULTS
    }

    Trajectory trajectory();

    /**
     * The journal of one integration.
     *
     * @param identity all that its states depend on besides the problem
     */
    Journal journal(String name, Object identity, Lifetime lifetime);
}
