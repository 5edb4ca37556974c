package org.holistic.internal.cli;

/** The Python that has NumPy and SciPy: the variable PYTHON names it, or else it is Debian's. */
final class PythonTool {
    static final String PATH = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

    private PythonTool() {}
}
