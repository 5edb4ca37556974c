package org.holistic.internal.polynomial;

import org.holistic.InputException;

/** The most terms that a computation may hold at once. */
public record TermLimit(long terms) {
    public static final TermLimit DEFAULT = new TermLimit(5_000_000);

    /** A term with its share of hash tables and copies takes up to about this much heap. */
    private static final long BYTES_PER_TERM = 500;

    private static final long FITTING = Runtime.getRuntime().maxMemory() / BYTES_PER_TERM;

    /** Stops the computation, with advice, if it holds too many terms. */
    public void check(long held) {
        if (held > terms || held > FITTING) {
            throw new InputException("the derivation grew past its limit of " + Math.min(terms, FITTING) + " terms. "
                    + "Lower closure.order, closure.perturbation_order or the powers in closure.small, or give theta "
                    + "a number; or "
                    + (terms <= FITTING
                            ? "raise closure.max_terms"
                            : "give Java more memory (JAVA_OPTS=-Xmx8g), which now sets the limit below"
                                    + " closure.max_terms"));
        }
    }
}
