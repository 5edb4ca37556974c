package org.holistic.internal.cli;

/** How a command prints its result. */
enum Format {
    TEXT,
    LATEX,
    JSON
}
