package org.holistic.internal.symbolic.polynomial;

import org.holistic.InputException;

/** The most terms that a computation may hold at once. */
public record TermLimit(long terms) {
    public static final TermLimit DEFAULT = new TermLimit(5_000_000);

    /** A term with its share of hash tables and copies takes up to about this much heap. */
    private static final long BYTES_PER_TERM = 500;

    private static final long FITTING = Runtime.getRuntime().maxMemory() / BYTES_PER_TERM;

    /** The cause of the refusal of a computation that holds too many terms. */
    public static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean byMemory;

        private Exceeded(boolean byMemory) {
            this.byMemory = byMemory;
        }

        /** Whether the heap set the limit, below the one that was asked for. */
        public boolean byMemory() {
            return byMemory;
        }
    }

    /** Stops the computation if it holds too many terms. */
    public void check(long held) {
        if (held > terms || held > FITTING) {
            InputException refusal =
                    new InputException("the derivation grew past its limit of " + Math.min(terms, FITTING) + " terms");
            refusal.initCause(new Exceeded(FITTING < terms));
            throw refusal;
        }
    }
}
