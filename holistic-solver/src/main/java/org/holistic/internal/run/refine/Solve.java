package org.holistic.internal.run.refine;

/** One solution on a {@link Ladder}. */
public interface Solve<S> {
    /** The operations that it took. */
    double work();

    /** Whether it reached the end. */
    boolean finished();

    /** Whether it has an error in time, which a tighter tolerance would lower. */
    boolean tookSteps();

    Errors differenceFrom(S better);

    /** Frees what it has stored, since a better one has replaced it. */
    default void discard() {}
}
