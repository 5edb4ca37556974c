package org.holistic.internal.kernel;

/** Which code runs a stencil. All give the same bits. */
public enum KernelChoice {
    /** Starts on the table, and moves to generated code once that is warm and faster. */
    AUTO,
    /** A table of steps that one small loop runs: ready at once. */
    TABLE,
    /** Generated plain Java. */
    SCALAR,
    /** Generated Vector API calls; plain Java where that API is not to be had. */
    VECTOR
}
