package org.holistic.internal.closure.manifold;

/** Hears how far a long computation has come. */
public interface Progress {
    Progress NONE = (task, fraction) -> {};

    /** The fraction runs from 0 to 1 within each task. */
    void report(String task, double fraction);
}
